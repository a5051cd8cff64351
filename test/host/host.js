// Stands in for Excel behind the unmodified Office.js, which finds it at window.external.
// The protocol is inferred from that library, not from Excel. Tests act as the user through window.host.
(() => {
  const { Sheet, parseAddress } = window.sheets;
  const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };
  const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
  const DISPATCH = { richApi: 93, commandCompleted: 94, richApiEvent: 33, commandEvent: 39 };
  const EVENT = { DataChanged: 10, SelectionChanged: 14, Deleted: 15, Calculated: 16, FormatChanged: 18 };
  const VISIBILITY_EVENT = 65539;
  /** As in Excel on the web. */
  const LONGEST_MESSAGE = 5e6;
  const options = window.hostOptions ?? {};

  const first = new Sheet("Sheet1");
  const book = {
    sheets: [first],
    active: first,
    names: {},
    references: {},
    cellsLoaded: 0,
    /** Each batch that changes something is a step for Undo, or before ExcelApi 1.20 clears it. */
    undoSteps: 0,
    undoClearings: 0,
    clearUndo: () => void book.undoClearings++,
    wrote: () => (book.batchWrote = true),
    changed(sheet, event = "DataChanged") {
      raise(event, sheet);
      if (event === "DataChanged") recalculate(sheet);
    },
    /** Defined names and tracked ranges follow their cells. A negative count deletes. */
    insertRows(sheet, at, count) {
      sheet.insertRows(at, count);
      for (const holder of Object.values({ ...book.names, ...book.references })) {
        const { area } = holder;
        if (area?.sheet !== sheet || area.row + area.rowCount <= at) continue;
        if (area.row >= at && area.row + area.rowCount <= at - count) {
          holder.area = undefined;
        } else {
          holder.area =
            area.row >= at ? { ...area, row: area.row + count } : { ...area, rowCount: area.rowCount + count };
        }
      }
      book.changed(sheet);
    },
    deleteSheet(sheet) {
      book.sheets = book.sheets.filter((other) => other !== sheet);
      for (const holder of Object.values(book.references)) if (holder.area?.sheet === sheet) holder.area = undefined;
      raise("Deleted", sheet);
    },
  };
  const calculate = options.calculates && window.calculation(book, (...values) => host.call(...values));
  const recalculate = (sheet) => calculate && setTimeout(() => calculate(sheet));
  book.selection = { sheet: first, ...parseAddress("A1") };
  const workbook = window.objectModel(book);
  const listeners = {};
  const registered = new Set();
  const awaitedResults = new Map();
  let nextId = 1;

  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const send = (...entries) =>
    listeners[DISPATCH.richApiEvent](DISPATCH.richApiEvent, safeArray(entries.map(safeArray)));
  const sheetNamed = (name) => book.sheets.find((sheet) => sheet.name === name);

  const raising = new Set();
  function raise(name, { id } = book.active) {
    if (!registered.has(name) || raising.has(name + id)) return;
    raising.add(name + id);
    setTimeout(() => {
      raising.delete(name + id);
      send([65536, EVENT[name], "Workbook", JSON.stringify({ worksheetId: id, address: "A1" })]);
    });
  }

  // Services that Office.js itself talks to, beside the workbook.
  function service(name, values) {
    const [, verb, event] = /^_(Register|Unregister)(\w+)Event$/.exec(name) ?? [];
    if (event) registered[verb === "Register" ? "add" : "delete"](event);
    if (verb === "Register" && event in EVENT) book.clearUndo();
    if (name === "_RemoveReference") delete book.references[values[0]];
    if (name === "SetAppRuntimeState" && !options.ignoresShow) host.showPane(values[0] === "Visible");
    if (name === "_SetOsfControlContainerReadyForCustomFunctions") host.functionsReady = true;
    if (name === "SetInvocationArrayResults") for (const result of values[0]) awaitedResults.get(result[0])(result);
  }

  function member(object, name) {
    if (!(name in object)) throw new Error(`The simulated host has no ${name}.`);
    return object[name];
  }

  function assign(object, name, value) {
    if (!Object.getOwnPropertyDescriptor(object, name)?.set) throw new Error(`The simulated host cannot set ${name}.`);
    object[name] = value;
  }

  function execute({ Actions, ObjectPaths }) {
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo }) =>
      (ArgumentInfo?.Arguments ?? []).map((value, k) =>
        ArgumentInfo.ReferencedObjectPathIds?.[k] ? resolve(value) : value,
      );
    const isService = (id) =>
      ObjectPaths[id].ObjectPathType === PATH.newObject || ObjectPaths[id].Name === "InternalTest";

    function resolve(id) {
      if (!objects.has(id)) {
        const path = ObjectPaths[id];
        const parent = path.ParentObjectPathId && resolve(path.ParentObjectPathId);
        const type = path.ObjectPathType;
        if (type === PATH.global) objects.set(id, workbook);
        else if (type === PATH.reference) objects.set(id, workbook.rangeKept(path.Name));
        else if (type === PATH.property) objects.set(id, member(parent, path.Name));
        else objects.set(id, member(parent, type === PATH.indexer ? "GetItem" : path.Name)(...argumentsOf(path)));
      }
      return objects.get(id);
    }

    function query(object, select) {
      if (object?.items) return { _Items: object.items().map((item) => query(item, select)) };
      const names = select.map((path) => path.split("/").pop()).map((name) => name[0].toUpperCase() + name.slice(1));
      return (
        object &&
        Object.fromEntries([...names, ...(object.Id ? ["Id"] : [])].map((name) => [name, member(object, name)]))
      );
    }

    const Results = [];
    for (const action of Actions) {
      const { Id, ActionType, Name, ObjectPathId } = action;
      const answer = (Value) => Results.push({ ActionId: Id, Value });
      if (ActionType === ACTION.trace) {
        answer(null);
      } else if (Name === "_KeepReference") {
        const object = resolve(ObjectPathId);
        if (object?.area) book.references[(object._ReferenceId = `range ${nextId++}`)] = { area: object.area };
      } else if (isService(ObjectPathId) || Name?.startsWith("_")) {
        service(Name ?? "", action.ArgumentInfo?.Arguments);
      } else if (!/^Application$/.test(ObjectPaths[ObjectPathId].Name)) {
        if (host.editing) {
          throw Object.assign(new Error("Excel is in cell-editing mode."), { Code: "InvalidOperationInCellEditMode" });
        }
        if (host.failure) throw Object.assign(new Error(host.failure), { Code: "GeneralException" });
        host.calls++;
        const object = resolve(ObjectPathId);
        if (ActionType === ACTION.instantiate) answer(object && { _ReferenceId: object._ReferenceId });
        if (ActionType === ACTION.query) answer(query(object, action.QueryInfo.Select));
        if (ActionType === ACTION.method) answer(member(object, Name)(...argumentsOf(action)));
        if (ActionType === ACTION.set) assign(object, Name, argumentsOf(action)[0]);
      }
    }
    return { Results, TraceIds: Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id) };
  }

  function respond(request) {
    try {
      const capped = (message, Code) => {
        if (JSON.stringify(message).length <= LONGEST_MESSAGE) return message;
        throw Object.assign(new Error("The payload size has exceeded the limit."), { Code });
      };
      return capped(execute(capped(request, "RequestPayloadSizeLimitExceeded")), "ResponsePayloadSizeLimitExceeded");
    } catch (error) {
      if (!error.Code) host.faults.push(error.message);
      return { Error: { Code: error.Code ?? "GeneralException", Message: error.message }, Results: [] };
    } finally {
      if (book.batchWrote) book.undoSteps++;
      book.batchWrote = false;
    }
  }

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "lwae",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetInitialDisplayMode: () => (host.paneShown ? 2 : 1),
    // By default the least that the manifest requires, so that Office.js itself refuses any later API.
    GetSupportedMatrix: () =>
      JSON.stringify({
        excelapi: options.api ?? "1.9",
        customfunctions: "1.7",
        customfunctionsruntime: "1.4",
        sharedruntime: "1.1",
      }),
    GetOfficeThemeInfo: () =>
      options.noTheme ? undefined : JSON.stringify({ bodyBackgroundColor: options.dark ? 0x262626 : 0xffffff }),
  };

  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    Execute(dispatch, parameters, done) {
      if (dispatch === DISPATCH.commandCompleted) {
        awaitedResults.get(parameters[0])();
        return setTimeout(() => done(safeArray([0])));
      }
      if (dispatch !== DISPATCH.richApi) throw new Error(`The simulated host has no method ${dispatch}.`);
      const response = JSON.stringify(respond(JSON.parse(parameters[0][4])));
      const delay = response.includes('"Values"') ? (host.readDelays.shift() ?? 0) : 0;
      return setTimeout(() => done(safeArray([0, safeArray([200, [], response])])), delay);
    },
    RegisterEvent(dispatch, target, handler, done) {
      listeners[dispatch] = handler;
      setTimeout(() => done(safeArray([0])));
    },
    UnregisterEvent: (dispatch, target, done) => done(safeArray([0])),
  };

  const awaited = (id) => new Promise((resolve) => awaitedResults.set(id, resolve));

  const host = (window.host = {
    book,
    /** What the add-in asked for that this host does not have. */
    faults: [],
    readDelays: [],
    /** How many actions on the workbook it has carried out. */
    calls: 0,
    editing: options.editing,
    paneShown: !options.hidden,
    isListening: () => registered.has("DataChanged"),
    takesCommands: () => DISPATCH.commandEvent in listeners,

    showPane(isShown) {
      if (host.paneShown === isShown) return;
      host.paneShown = isShown;
      setTimeout(() =>
        send([65536, VISIBILITY_EVENT, "", JSON.stringify({ visibility: isShown ? "Visible" : "Hidden" })]),
      );
    },
    addSheet: (name) => void book.sheets.push(new Sheet(name)),

    /** Types rows of entries from a cell on. */
    type(address, rows, { event = "DataChanged", sheet = book.active.name } = {}) {
      const { row, column } = parseAddress(address);
      rows.forEach((line, i) => line.forEach((entry, j) => sheetNamed(sheet).enter(row + i, column + j, entry)));
      book.changed(sheetNamed(sheet), event);
    },
    /** With no address, a chart or several areas. */
    select(address) {
      book.selection = address ? { sheet: book.active, ...parseAddress(address) } : {};
      raise("SelectionChanged");
    },
    cell(address, sheet = book.active.name) {
      const { row, column } = parseAddress(address);
      return { ...sheetNamed(sheet).peek(row, column), value: sheetNamed(sheet).value(row, column) };
    },
    selection: () => ({ ...book.selection, sheet: book.selection.sheet.name }),
    insertRows: (sheet, at, count) => book.insertRows(sheetNamed(sheet), at, count),
    /** A tracked range takes its new place, and keeps its old sheet. */
    cutAndPaste(address, toSheet, to) {
      const [from, { row, column }, source] = [parseAddress(address), parseAddress(to), book.active];
      for (let i = 0; i < from.rowCount; i++) {
        for (let j = 0; j < from.columnCount; j++) {
          const cell = source.peek(from.row + i, from.column + j);
          source.cells.delete(`${from.row + i},${from.column + j}`);
          sheetNamed(toSheet).cells.set(`${row + i},${column + j}`, cell);
        }
      }
      for (const holder of Object.values(book.references)) {
        if (holder.area?.row === from.row && holder.area.column === from.column) {
          holder.area = { ...holder.area, row, column };
        }
      }
      for (const sheet of [source, sheetNamed(toSheet)]) book.changed(sheet);
    },
    renameSheet: (sheet, name) => void (sheetNamed(sheet).name = name),

    /** Presses a ribbon button, and waits for its function to report completion. */
    press(functionName) {
      const id = `command ${nextId++}`;
      listeners[DISPATCH.commandEvent](
        DISPATCH.commandEvent,
        safeArray([id, functionName, JSON.stringify({ source: { id } })]),
      );
      return awaited(id);
    },
    /** Calls a custom function by its id, with error cells allowed in. */
    call(functionId, values) {
      const id = nextId++;
      send([1, 1000, "", JSON.stringify([id, functionId, values, "Sheet1!Z1", 4]), "", false]);
      return awaited(id);
    },
  });

  if (options.selection) host.select(options.selection);
  if (options.cells) host.type("A1", options.cells);
  for (const [name, address] of Object.entries(options.names ?? {})) {
    book.names[name] = { area: { sheet: first, ...parseAddress(address) } };
  }
})();

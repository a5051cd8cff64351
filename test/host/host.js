// Stands in for Excel behind the unmodified Office.js, which finds it at window.external.
// The protocol is inferred from that library, not from Excel. Tests act as the user through window.host.
(() => {
  const { Sheet, parseAddress } = window.sheets;
  const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5 };
  const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
  const DISPATCH = { richApi: 93, commandCompleted: 94, richApiEvent: 33, commandEvent: 39 };
  const EVENT = { DataChanged: 10, SelectionChanged: 14, Deleted: 15, Calculated: 16, FormatChanged: 18 };
  const options = window.hostOptions ?? {};

  const first = new Sheet("Sheet1");
  const book = { sheets: [first], active: first, names: {}, cellsLoaded: 0, changed: () => raise("DataChanged") };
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
  function raise(name) {
    if (!registered.has(name) || raising.has(name)) return;
    raising.add(name);
    setTimeout(() => {
      raising.delete(name);
      send([65536, EVENT[name], "Workbook", JSON.stringify({ worksheetId: book.active.id, address: "A1" })]);
    });
  }

  // Services that Office.js itself talks to, beside the workbook.
  function service(name, values) {
    const [, event] = /^_Register(\w+)Event$/.exec(name) ?? [];
    if (event) registered.add(event);
    if (name === "SetAppRuntimeState") host.paneShown = values[0] === "Visible";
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
      } else if (isService(ObjectPathId) || Name?.startsWith("_")) {
        service(Name ?? "", action.ArgumentInfo?.Arguments);
      } else if (!/^Application$/.test(ObjectPaths[ObjectPathId].Name)) {
        if (host.editing) {
          throw Object.assign(new Error("Excel is in cell-editing mode."), { Code: "InvalidOperationInCellEditMode" });
        }
        if (host.failure) throw Object.assign(new Error(host.failure), { Code: "GeneralException" });
        const object = resolve(ObjectPathId);
        if (ActionType === ACTION.instantiate) answer(object && {});
        if (ActionType === ACTION.query) answer(query(object, action.QueryInfo.Select));
        if (ActionType === ACTION.method) member(object, Name)(...argumentsOf(action));
        if (ActionType === ACTION.set) assign(object, Name, argumentsOf(action)[0]);
      }
    }
    return { Results, TraceIds: Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id) };
  }

  function respond(request) {
    try {
      return execute(request);
    } catch (error) {
      if (!error.Code) host.faults.push(error.message);
      return { Error: { Code: error.Code ?? "GeneralException", Message: error.message }, Results: [] };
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
    // The least that the manifest requires, so that Office.js itself refuses any later API.
    GetSupportedMatrix: () =>
      JSON.stringify({ excelapi: "1.9", customfunctions: "1.7", customfunctionsruntime: "1.4", sharedruntime: "1.1" }),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: options.dark ? 0x262626 : 0xffffff }),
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
    isListening: () => registered.has("DataChanged") && DISPATCH.commandEvent in listeners,

    /** Types rows of entries from a cell on. */
    type(address, rows, { event = "DataChanged", sheet = book.active.name } = {}) {
      const { row, column } = parseAddress(address);
      rows.forEach((line, i) => line.forEach((entry, j) => sheetNamed(sheet).enter(row + i, column + j, entry)));
      raise(event);
    },
    select(address) {
      book.selection = { sheet: book.active, ...parseAddress(address) };
      raise("SelectionChanged");
    },
    cell(address, sheet = book.active.name) {
      const { row, column } = parseAddress(address);
      return { ...sheetNamed(sheet).peek(row, column), value: sheetNamed(sheet).value(row, column) };
    },
    selection: () => ({ ...book.selection, sheet: book.selection.sheet.name }),
    insertRows(sheet, at, count) {
      sheetNamed(sheet).insertRows(at, count);
      for (const name of Object.values(book.names)) {
        const { area } = name;
        if (area?.sheet.name !== sheet || area.row + area.rowCount <= at) continue;
        if (area.row >= at && area.row + area.rowCount <= at - count) {
          name.area = undefined;
        } else {
          name.area =
            area.row >= at ? { ...area, row: area.row + count } : { ...area, rowCount: area.rowCount + count };
        }
      }
      raise("DataChanged");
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

  if (options.cells) host.type("A1", options.cells);
  for (const [name, address] of Object.entries(options.names ?? {})) {
    book.names[name] = { area: { sheet: first, ...parseAddress(address) } };
  }
})();

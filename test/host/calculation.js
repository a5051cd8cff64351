// Calculates the cells that call LWAE, through Office.js, and spills the result. Around those calls it knows IF, IFERROR,
// ISBLANK and >. Where reports say that builds of Excel differ, it takes the harsher way.
window.calculation = (book, call) => {
  const { parseAddress } = window.sheets;
  const metadata = fetch("functions.json").then((response) => response.json());
  const TOKEN = /\{.*?\}|"[^"]*"|[(),>]|[^(),>]+/g;
  const LONGEST_CALL = 5e6;
  const errorOf = (code) => ({ type: "Error", basicType: "Error", basicValue: code });
  const isError = (cell) => cell?.type === "Error";
  const mapped = (rows, visit) => rows.map((line, i) => line.map((cell, j) => visit(cell, i, j)));
  const cellOf = (rows, i, j) => rows[i]?.[j] ?? (rows.length * rows[0].length === 1 ? rows[0][0] : null);

  const BUILT_IN = {
    ISBLANK: (cells) => mapped(cells, (cell) => cell === null),
    IFERROR: (cells, otherwise) => mapped(cells, (cell) => (isError(cell) ? otherwise[0][0] : cell)),
    IF: (tests, yes, no) =>
      tests.length * tests[0].length === 1
        ? tests[0][0]
          ? yes
          : no
        : mapped(tests, (test, i, j) => cellOf(test ? yes : no, i, j)),
  };

  function cellsAt(sheet, text) {
    const first = parseAddress(text.replace("#", ""));
    const spill =
      text.endsWith("#") && sheet.spills().find(({ row, column }) => row === first.row && column === first.column);
    const { row, column, rowCount, columnCount } = spill || first;
    const cellAt = (r, c) => {
      if (sheet.peek(r, c).entity) return { type: "Entity", basicValue: "#VALUE!", text: sheet.text(r, c) };
      if (sheet.type(r, c) === "Error") return errorOf(sheet.value(r, c));
      return sheet.value(r, c) === "" && !sheet.peek(r, c).formula && !spill ? null : sheet.value(r, c);
    };
    return Array.from({ length: rowCount }, (_, i) =>
      Array.from({ length: columnCount }, (_, j) => cellAt(row + i, column + j)),
    );
  }

  async function custom(name, given) {
    const { functions, allowCustomDataForDataTypeAny, allowErrorForDataTypeAny } = await metadata;
    if (allowCustomDataForDataTypeAny && allowErrorForDataTypeAny) window.host.faults.push("Office 2021 has crashed.");
    if (!allowCustomDataForDataTypeAny && given.flat(2).some(isError)) return [[errorOf("#VALUE!")]];
    const { id, parameters } = functions.find((entry) => entry.name === name);
    const sent = given.map((rows) => rows && mapped(rows, (cell) => cell ?? 0));
    if (JSON.stringify(sent).length > LONGEST_CALL) return [[errorOf("#CALC!")]];
    const argumentOf = ({ repeating, dimensionality }, k) =>
      repeating ? sent.slice(k) : ((dimensionality === "matrix" ? sent[k] : sent[k]?.[0][0]) ?? null);
    const [, succeeded, value] = await call(id, parameters.map(argumentOf));
    return !succeeded ? [[errorOf("#VALUE!")]] : Array.isArray(value) ? value : [[value]];
  }

  /** Takes one argument off the tokens. Every value is rows of cells, and an omitted one is null. */
  async function evaluate(sheet, tokens) {
    if (/^[,)]/.test(tokens[0])) return null;
    const head = tokens.shift();
    let value;
    if (tokens[0] === "(") {
      const given = [];
      while (tokens.shift() !== ")") given.push(await evaluate(sheet, tokens));
      value = head.startsWith("LWAE.") ? await custom(head, given) : BUILT_IN[head](...given);
    } else {
      value = /^[$A-Z]/.test(head)
        ? cellsAt(sheet, head)
        : JSON.parse(`[[${head.replace(/[{}]/g, "").replaceAll(";", "],[")}]]`);
    }
    return tokens[0] === ">" && tokens.shift() ? [[value[0][0] > (await evaluate(sheet, tokens))[0][0]]] : value;
  }

  async function calculate(sheet, cell) {
    const isKnown =
      /LWAE\./.test(cell.formula) && !/!|[-+*/&]\$|\b(?!IF|IFERROR|ISBLANK)(?<!\.)[A-Z]+\(/.test(cell.formula);
    if (!isKnown) return;
    const result = mapped(await evaluate(sheet, cell.formula.slice(1).match(TOKEN)), (one) => one?.basicValue ?? one);
    if (JSON.stringify(result) === JSON.stringify(cell.result)) return;
    cell.result = result;
    book.changed(sheet, "Calculated");
    // For the formulas that read this one's cells.
    calculateAll(sheet);
  }

  const calculateAll = (sheet) => sheet.cells.forEach((cell) => void calculate(sheet, cell));
  return calculateAll;
};

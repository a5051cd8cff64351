// Calculates cells that hold one call of an LWAE formula, through Office.js, and spills the result.
window.calculation = (book, call) => {
  const { parseAddress } = window.sheets;
  const metadata = fetch("functions.json").then((response) => response.json());

  function argumentOf(sheet, text) {
    if (text.startsWith("{")) return JSON.parse(`[[${text.slice(1, -1).replaceAll(";", "],[")}]]`);
    if (!/^\$?[A-Z]+\$?\d/.test(text)) return JSON.parse(text);
    const { row, column, rowCount, columnCount } = parseAddress(text);
    const cellAt = (r, c) =>
      sheet.type(r, c) === "Error" ? { type: "CustomFunctionError", code: sheet.value(r, c) } : sheet.value(r, c);
    return Array.from({ length: rowCount }, (_, i) =>
      Array.from({ length: columnCount }, (_, j) => cellAt(row + i, column + j)),
    );
  }

  async function calculate(sheet, cell) {
    const [, name, list] = /^=(LWAE\.\w+)\(([^()!]*)\)$/.exec(cell.formula ?? "") ?? [];
    if (!name) return;
    const { id, parameters } = (await metadata).functions.find((entry) => entry.name === name);
    const given = list.match(/\{.*?\}|[^,]+/g).map((text) => argumentOf(sheet, text));
    const [, succeeded, value] = await call(
      id,
      parameters.map(({ repeating }, k) => (repeating ? given.slice(k) : (given[k] ?? null))),
    );
    const result = !succeeded ? [["#VALUE!"]] : Array.isArray(value) ? value : [[value]];
    if (JSON.stringify(result) === JSON.stringify(cell.result)) return;
    cell.result = result;
    book.changed(sheet, "Calculated");
  }

  return (sheet) => sheet.cells.forEach((cell) => void calculate(sheet, cell));
};

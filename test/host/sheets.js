// A small spreadsheet for the simulated host. It keeps those habits of Excel that the add-in must cope with:
// an assigned string is read as if typed, 1/3 becomes a date unless the format starts with a fraction, and a result spills.
window.sheets = (() => {
  function parseAddress(address) {
    const [first, last = first] = address.replaceAll("$", "").split(":");
    const [[row, column], [lastRow, lastColumn]] = [first, last].map((cell) => {
      const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(cell);
      return [digits - 1, [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1];
    });
    return { row, column, rowCount: lastRow - row + 1, columnCount: lastColumn - column + 1 };
  }

  const overlap = (one, other) =>
    ["row", "column"].every(
      (at) => one[at] < other[at] + other[`${at}Count`] && other[at] < one[at] + one[`${at}Count`],
    );

  class Sheet {
    cells = new Map();
    charts = [];
    validations = [];
    widths = {};
    tables = [];
    merged = [];
    results = new Set();
    serialOf1970 = window.hostOptions?.from1904 ? 24107 : 25569;

    constructor(name) {
      this.name = name;
      this.id = `{${crypto.randomUUID()}}`;
    }

    peek(row, column) {
      return this.cells.get(`${row},${column}`) ?? { value: "", format: "General" };
    }

    cell(row, column) {
      const cell = this.peek(row, column);
      this.cells.set(`${row},${column}`, cell);
      return cell;
    }

    enter(row, column, entry) {
      if (entry === null) return;
      const cell = Object.assign(this.cell(row, column), { formula: undefined, result: undefined, value: entry });
      if (typeof entry !== "string" || entry === "" || cell.format === "@") return;
      const [, top, bottom] = /^(\d+)\/(\d+)$/.exec(entry) ?? [];
      if (entry.startsWith("'")) {
        cell.value = entry.slice(1);
      } else if (/^[=+-]/.test(entry)) {
        cell.formula = entry.startsWith("=") ? entry : `=${entry}`;
        if (entry.includes("LWAE.")) this.results.add(`${row},${column}`);
      } else if (top && /^[^;]*\//.test(cell.format)) {
        cell.value = top / bottom;
      } else if (top) {
        Object.assign(cell, { value: Date.UTC(2026, top - 1, bottom) / 864e5 + this.serialOf1970, format: "d-mmm" });
      } else if (!Number.isNaN(Number(entry))) {
        cell.value = Number(entry);
      }
    }

    value(row, column) {
      const { formula, value, result } = this.peek(row, column);
      if (formula) return result?.[0][0] ?? this.calculate(formula);
      const spill =
        value === "" && this.spills().find((area) => overlap(area, { row, column, rowCount: 1, columnCount: 1 }));
      return spill ? spill.result[row - spill.row][column - spill.column] : value;
    }

    type(row, column) {
      const value = this.value(row, column);
      if (this.peek(row, column).entity) return "Error";
      return typeof value === "number"
        ? "Double"
        : this.peek(row, column).formula && /^#/.test(value)
          ? "Error"
          : "String";
    }

    text(row, column) {
      const value = this.value(row, column);
      if (this.peek(row, column).format === "0.0%" && typeof value === "number") return `${(100 * value).toFixed(1)}%`;
      if (this.peek(row, column).format !== "d-mmm") return String(value);
      return new Date((value - this.serialOf1970) * 864e5)
        .toUTCString()
        .slice(5, 11)
        .replace(/^0/, "")
        .replace(" ", "-");
    }

    spills() {
      return [...this.results].flatMap((key) => {
        const [[row, column], result] = [key.split(",").map(Number), this.cells.get(key)?.result];
        return result ? [{ row, column, rowCount: result.length, columnCount: result[0].length, result }] : [];
      });
    }

    used() {
      const filled = [...this.cells.keys()]
        .map((key) => key.split(",").map(Number))
        .filter(([r, c]) => this.isFilled(r, c));
      for (const { row, column, rowCount, columnCount } of this.spills()) {
        filled.push([row + rowCount - 1, column + columnCount - 1]);
      }
      if (filled.length === 0) return undefined;
      const [[row, bottom], [column, right]] = [0, 1].map((k) =>
        [Math.min, Math.max].map((end) => filled.reduce((at, cell) => end(at, cell[k]), filled[0][k])),
      );
      return { row, column, rowCount: bottom + 1 - row, columnCount: right + 1 - column };
    }

    // The forms that matrices use. Any other formula stays busy.
    calculate(formula) {
      const at = (term) =>
        /^[\d.]+$/.test(term) ? Number(term) : this.value(parseAddress(term).row, parseAddress(term).column);
      const term = "([$A-Z]+\\d+|[\\d.]+)";
      const range = "([$A-Z\\d:]+)";
      /** The cell of one column that is beside a word in another. */
      const beside = (values, word, words) => {
        const { row, column, rowCount } = parseAddress(words);
        const found = Array.from({ length: rowCount }, (_, k) => row + k).find((r) => this.value(r, column) === word);
        return this.value(found, parseAddress(values).column);
      };
      const forms = [
        [
          `^=(?:"([^"]*)"&)?IFERROR\\(INDEX\\(${range},MATCH\\("(\\w+)",${range},0\\)\\),"[^"]*"\\)(?:&"(.*)")?$`,
          (before = "", names, end, ends, after = "") => before + beside(names, end, ends) + after,
        ],
        [`^=IF\\(SUMIF\\(${range},"worst",${range}\\)>0`, (ends, answers) => beside(answers, "worst", ends)],
        [`^=COLUMNS\\('[^']+'!${range}\\)$`, (cells) => parseAddress(cells).columnCount],
        [`^=${term}$`, (a) => at(a) || 0],
        [`^=${term}\\+${term}$`, (a, b) => at(a) + at(b)],
        [`^=${term}/${term}$`, (a, b) => (at(b) ? at(a) / at(b) || "#VALUE!" : "#DIV/0!")],
        [`^=IF\\(N\\(${term}\\)>0,1/\\1,""\\)$`, (a) => (typeof at(a) === "number" && at(a) > 0 ? 1 / at(a) : "")],
        [`^=IF\\(${term}="","",\\1\\)$`, (a) => at(a)],
        [`^=IF\\(${term}&${term}="","",1\\)$`, (a, b) => (`${at(a)}${at(b)}` === "" ? "" : 1)],
        [`^="([^"]*)"&${term}$`, (text, a) => text + at(a)],
      ];
      for (const [pattern, result] of forms) {
        const match = new RegExp(pattern).exec(formula);
        if (match) return result(...match.slice(1));
      }
      return "#BUSY!";
    }

    isFilled(row, column) {
      const { formula, value } = this.peek(row, column);
      return Boolean(formula) || value !== "";
    }

    // A negative count deletes.
    insertRows(at, count) {
      const moved = [...this.cells].flatMap(([key, cell]) => {
        const [row, column] = key.split(",").map(Number);
        cell.formula &&= cell.formula.replace(
          /([A-Z]\$?)(\d+)/g,
          (_, letter, number) => letter + (number > at ? +number + count : number),
        );
        return row >= at && row < at - count ? [] : [[`${row >= at ? row + count : row},${column}`, cell]];
      });
      this.cells = new Map(moved);
    }
  }

  return { Sheet, parseAddress, overlap };
})();

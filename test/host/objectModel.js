// The part of Excel's object model that the add-in uses, by the names that Office.js sends. Any other member is an error.
window.objectModel = (book) => {
  const { Sheet } = window.sheets;
  const fail = (Code, Message) => {
    throw Object.assign(new Error(Message), { Code });
  };
  const settable = (target, ...names) =>
    Object.defineProperties(
      {},
      Object.fromEntries(names.map((name) => [name, { set: (value) => target(name, value) }])),
    );

  function range(sheet, row, column, rowCount, columnCount) {
    if (row < 0 || column < 0 || rowCount < 1 || columnCount < 1) fail("InvalidArgument", "The range is invalid.");
    const area = { sheet, row, column, rowCount, columnCount };
    const map = (visit) =>
      Array.from({ length: rowCount }, (_, i) =>
        Array.from({ length: columnCount }, (_, j) => visit(row + i, column + j, i, j)),
      );
    const write = (matrix, visit) => {
      if (sheet.isProtected) fail("AccessDenied", "The sheet is protected.");
      if (matrix.length !== rowCount || matrix.some((line) => line.length !== columnCount)) {
        fail("InvalidArgument", "Wrong size.");
      }
      map((r, c, i, j) => visit(r, c, matrix[i][j]));
      book.changed();
    };
    const look = (name, value) => map((r, c) => (sheet.cell(r, c)[name] = value));
    const validation = { ...area, sheet: undefined };
    return {
      area,
      RowIndex: row,
      ColumnIndex: column,
      RowCount: rowCount,
      ColumnCount: columnCount,
      get Worksheet() {
        return worksheet(sheet);
      },
      get Values() {
        book.cellsLoaded += rowCount * columnCount;
        return map((r, c) => sheet.value(r, c));
      },
      get Formulas() {
        return map((r, c) => sheet.peek(r, c).formula ?? sheet.peek(r, c).value);
      },
      set Formulas(matrix) {
        write(matrix, (r, c, entry) => sheet.enter(r, c, entry));
      },
      get NumberFormat() {
        return map((r, c) => sheet.peek(r, c).format);
      },
      set NumberFormat(matrix) {
        write(matrix, (r, c, format) => (sheet.cell(r, c).format = format));
      },
      Format: Object.assign(settable(look, "HorizontalAlignment", "ColumnWidth"), {
        Font: settable(look, "Bold", "Size", "Color"),
        Fill: settable((_, color) => look("Fill", color), "Color"),
      }),
      DataValidation: Object.assign(
        settable((name, value) => (validation[name] = value), "Rule", "ErrorAlert"),
        { Clear: () => void sheet.validations.push(validation) },
      ),
      Select() {
        if (book.active !== sheet) fail("GeneralException", "The sheet is not active.");
        book.selection = area;
      },
      GetCell: (i, j) => range(sheet, row + i, column + j, 1, 1),
      GetLastCell: () => range(sheet, row + rowCount - 1, column + columnCount - 1, 1, 1),
      GetSurroundingRegion() {
        const filled = [...sheet.cells.keys()]
          .map((key) => key.split(",").map(Number))
          .filter(([r, c]) => sheet.isFilled(r, c));
        let [top, left, bottom, right] = [row, column, row, column];
        for (let size = 0; size !== bottom - top + right - left + 1;) {
          size = bottom - top + right - left + 1;
          for (const [r, c] of filled) {
            if (r < top - 1 || r > bottom + 1 || c < left - 1 || c > right + 1) continue;
            [top, left, bottom, right] = [Math.min(top, r), Math.min(left, c), Math.max(bottom, r), Math.max(right, c)];
          }
        }
        return range(sheet, top, left, bottom - top + 1, right - left + 1);
      },
    };
  }

  const rangeOf = ({ sheet, row, column, rowCount, columnCount }) => range(sheet, row, column, rowCount, columnCount);

  function chart(sheet, type, data) {
    const record = { type, data: { ...data.area, sheet: undefined } };
    const note = (name, value) => void (record[name] = value);
    sheet.charts.push(record);
    return {
      Title: settable(note, "Text"),
      Legend: settable(note, "Visible"),
      Series: { GetItemAt: () => ({ Format: { Fill: { SetSolidColor: (color) => note("color", color) } } }) },
      SetPosition: (first, last) =>
        note(
          "corners",
          [first, last].map(({ area }) => [area.row, area.column]),
        ),
    };
  }

  const worksheet = (sheet) => ({
    Id: sheet.id,
    Name: sheet.name,
    Charts: { Add: (type, data) => chart(sheet, type, data) },
    Activate: () => void (book.active = sheet),
    GetRangeByIndexes: (...indexes) => range(sheet, ...indexes),
  });

  const namedItem = (name) =>
    Object.assign(
      settable((_, visible) => (book.names[name].visible = visible), "Visible"),
      {
        Delete: () => void delete book.names[name],
        GetRange: () => rangeOf(book.names[name].area),
        GetRangeOrNullObject: () => (book.names[name].area ? rangeOf(book.names[name].area) : null),
      },
    );

  const findSheet = (key) => book.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  return {
    GetSelectedRange: () => rangeOf(book.selection),
    Worksheets: {
      items: () => book.sheets.map(worksheet),
      GetItem: (key) => worksheet(findSheet(key) ?? fail("ItemNotFound", "The requested resource doesn't exist.")),
      Add(name) {
        if (findSheet(name)) fail("ItemAlreadyExists", "A sheet of that name exists.");
        book.sheets.push(new Sheet(name));
        return worksheet(book.sheets.at(-1));
      },
    },
    Names: {
      GetItemOrNullObject: (name) => (book.names[name] ? namedItem(name) : null),
      Add(name, { area }) {
        if (book.readOnly) fail("AccessDenied", "The workbook is read-only.");
        if (book.names[name]) fail("ItemAlreadyExists", "The name exists.");
        book.names[name] = { area, visible: true };
        return namedItem(name);
      },
    },
  };
};

import { inspectRange, readMatrix } from "../../src/ranges/read";
import cases from "../fixtures/ranges.json";
import { expectClose, fraction } from "../support/matrices";

test.each(cases.map((entry) => [entry.id, entry]))("%s", (_, { cells, reads, refused }) => {
  const typed = cells.map((row) => row.map((cell) => (cell?.error ? { code: cell.error } : cell)));
  expect(inspectRange(typed).findings.some(({ kind }) => kind === "Problem")).toBe(Boolean(refused));
  if (refused) {
    expect(() => readMatrix(typed)).toThrow(new RegExp(refused, "i"));
  } else {
    expectClose(
      [...readMatrix(typed).judgments.values],
      reads.flat().map((cell) => fraction(cell) ?? 0),
      1e-15,
      0,
    );
  }
});

// An independent solver of linear programs, in unknowns x0, x1, … that are 0 or more.
import loadHighs from "highs";

const linear = (terms) => terms.map(([k, factor]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} x${k}`).join(" ");

/** Gives a test file `least(costs, rows)`: the least cost where each row's terms add up to 0 or more, and `size` unknowns to 1. */
export function withHighs() {
  let highs;
  beforeAll(async () => (highs = await loadHighs()));
  return (costs, rows, size = costs.length) => {
    const total = linear(costs.slice(0, size).map((_, k) => [k, 1]));
    const constraints = [...rows.map((terms) => `${linear(terms)} >= 0`), `${total} = 1`];
    const program = ["Minimize", linear([...costs.entries()]), "Subject To", ...constraints, "End"].join("\n");
    const options = { output_flag: false, presolve: "off", primal_feasibility_tolerance: 1e-10 };
    const { Status, ObjectiveValue } = highs.solve(program, options);
    return Status === "Optimal" ? ObjectiveValue : undefined;
  };
}

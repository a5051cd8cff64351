// What one would build without the network method: bisection on z, with a linear program to test each value.
// It starts from the geometric means' error, as Algorithm 2 does, and needs one constraint for each arc.
import loadHighs from "highs";
import { solve as solveWithYalps } from "yalps";

export const EPSILON = 1e-6;

function bisect(rows, isFeasible) {
  const means = rows.map((row) => row.reduce((product, judgment) => product * judgment) ** (1 / rows.length));
  let [low, high] = [
    0,
    Math.max(...rows.flatMap((row, i) => row.map((judgment, j) => Math.abs(judgment - means[i] / means[j])))),
  ];
  while (high - low >= EPSILON) {
    const z = (low + high) / 2;
    // v_i − L·v_j ≥ 0. With every v at least 1, the scale is fixed and the solvers' absolute tolerances do no harm.
    const arcs = rows.flatMap((row, i) =>
      row.flatMap((judgment, j) => (i === j ? [] : [[i, j, Math.max(judgment - z, 1 / (rows[j][i] + z))]])),
    );
    if (isFeasible(arcs)) high = z;
    else low = z;
  }
  return high;
}

export function yalpsZ(rows) {
  return bisect(rows, (arcs) => {
    // In u = v − 1, since its variables start at 0.
    const constraints = arcs.map(([, , least], arc) => [arc, { min: least - 1 }]);
    const variables = rows.map((_, item) => [item, []]);
    arcs.forEach(([i, j, least], arc) => {
      variables[i][1].push([arc, 1]);
      variables[j][1].push([arc, -least]);
    });
    return solveWithYalps({ constraints, variables }, { precision: 1e-10 }).status === "optimal";
  });
}

export async function loadHighsZ() {
  const highs = await loadHighs();
  return (rows) =>
    bisect(rows, (arcs) => {
      const constraints = arcs.map(([i, j, least]) => `v${i} - ${least} v${j} >= 0`);
      const program = [
        "Minimize",
        "0 v0",
        "Subject To",
        ...constraints,
        "Bounds",
        ...rows.map((_, item) => `v${item} >= 1`),
        "End",
      ];
      return (
        highs.solve(program.join("\n"), { output_flag: false, presolve: "off", primal_feasibility_tolerance: 1e-9 })
          .Status === "Optimal"
      );
    });
}

/** What the first look at a matrix can do without. It loads on demand, which keeps the pane's first load small. */
export { couldBeGroup, folded } from "../../analysis/folding";
export { combined } from "../../analysis/workbookContents";
export { hasMeasures } from "../../analysis/linking/measures";
export { loadDecision } from "./decision";
export { stackAt } from "./stack";
export { loadStudy, studyAt, withStudyFormula } from "./study";

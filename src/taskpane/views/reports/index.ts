export { ofDecision } from "./decision";
export { ofGroup, ofMatrix } from "./matrix";

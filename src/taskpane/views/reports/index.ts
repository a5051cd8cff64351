export { ofDecision } from "./decision";
export { ofMatrix } from "./matrix";

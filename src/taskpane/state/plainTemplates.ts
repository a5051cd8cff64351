/** What the sheet writer loads when it is first needed. */
export { exampleAt } from "../../templates/example";
export { resultsTemplate } from "../../templates/results";

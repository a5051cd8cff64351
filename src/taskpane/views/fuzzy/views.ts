/** What only fuzzy judgments need. See later.tsx. */
export { FuzzyBeside } from "./FuzzyBeside";
export { FuzzyView } from "./FuzzyView";

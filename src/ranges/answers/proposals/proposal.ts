import type { Form } from "../roles";

/** What one reader sees in a table. */
export interface Proposal extends Form {
  /** How it takes the table to lie, such as "a respondent in each row". */
  readonly shape: string;
  /** Whether the table itself shows that it holds comparisons, so that it is listed without being asked about. */
  readonly isEvident: boolean;
  /** Why another reading is about as likely, or why there is none. PAIRS then refuses. */
  readonly doubt?: string;
}

import { Link } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";

const FIRST_ROWS = 20;

/** The start of a long list, and a link that shows more of it. */
export function useFirst<Entry>(entries: readonly Entry[], first = FIRST_ROWS): [readonly Entry[], ReactNode] {
  const [count, setCount] = useState(first);
  const hidden = entries.length - count;
  const more = hidden > 0 && (
    <Link onClick={() => setCount(5 * count)}>Show more ({hidden.toLocaleString("en-US")} not shown)</Link>
  );
  return [entries.slice(0, count), more];
}

import { Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly width?: number;
  /** The id of a list of suggestions. */
  readonly list?: string;
  readonly onCommit: (typed: string) => void;
}

/** A field that counts once it is left or Enter is pressed, since each change may take a second to work through. */
export function LateInput({ label, value, width, list, onCommit }: Props): ReactElement {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed !== undefined && typed.trim() !== value) onCommit(typed.trim());
    setTyped(undefined);
  };
  return (
    <Input
      size="small"
      style={{ width, minWidth: 0 }}
      input={{ list, style: { width: 0 } }}
      aria-label={label}
      value={typed ?? value}
      onChange={(_, data) => setTyped(data.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === "Enter" && commit()}
    />
  );
}

import { Checkbox, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Label, labelKey } from "../../../ranges/labels";

type IsWanted = (words: Label, needsAttention: () => boolean) => boolean;

/** A test for the entries of a long list, and the search box and checkbox that set it. */
export function useFilter(prompt: string): [IsWanted, ReactElement] {
  const [search, setSearch] = useState("");
  const [flaggedOnly, setFlaggedOnly] = useState(false);
  return [
    (words, needsAttention) => labelKey(words).includes(labelKey(search)) && (!flaggedOnly || needsAttention()),
    <>
      <Input
        type="search"
        size="small"
        aria-label={prompt}
        placeholder={prompt}
        value={search}
        onChange={(_, { value }) => setSearch(value)}
      />
      <Checkbox
        label="Only those that need attention"
        checked={flaggedOnly}
        onChange={(_, { checked }) => setFlaggedOnly(checked === true)}
      />
    </>,
  ];
}

import type { ReactElement } from "react";
import type { Settings } from "../../../study/model";
import { METHOD_TITLES, MODE_TITLES, RULE_TITLES } from "../format";
import { usePane } from "../paneContext";
import { Choice } from "../parts/Choice";
import { Caption, Stack } from "../parts/text";
import { useStudy } from "./studyContext";

const LIMITS = [0.1, 0.15, 0.2, 0.3];

export function SettingFields({ forMembers }: { readonly forMembers?: boolean }): ReactElement {
  const { writer } = usePane();
  const { snapshot, study, evaluation, propose, held } = useStudy();
  const { settings, members } = evaluation.study;
  const set = <Name extends "mode" | "method" | "rule" | "maxCR">(
    name: Name,
    value: Settings[Name],
    done: string,
  ): void => {
    const cell = snapshot.stated.cells[name];
    if (cell) {
      void writer.setSetting(cell, value ?? "");
    } else if (snapshot.tables.settings?.area) {
      propose(() => ({ ...study, settings: { ...settings, [name]: value } }), done);
    } else {
      held.holdSettings({ [name]: value });
    }
  };
  const isOverridden =
    JSON.stringify([settings, members]) !== JSON.stringify([study.settings, study.members]) &&
    (snapshot.tables.outline?.area ?? snapshot.formula ?? snapshot.stated.names.length > 0);
  const field = (label: string, name: "mode" | "method" | "rule", words: Record<string, string>): ReactElement => (
    <Choice
      label={label}
      value={settings[name]}
      options={Object.entries(words)}
      onChange={(value) => set(name, value as Settings[typeof name], `The ${name} is now "${words[value]}".`)}
    />
  );
  const limits = [...new Set([...LIMITS, settings.maxCR ?? LIMITS[0]])].sort((a, b) => a - b);
  return (
    <Stack>
      {!forMembers && evaluation.hasAlternatives && field("Mode", "mode", MODE_TITLES)}
      {!forMembers && field("Method", "method", METHOD_TITLES)}
      {(members.length > 1 || settings.rule !== "judgments") && field("Rule", "rule", RULE_TITLES)}
      {(members.length > 1 || settings.maxCR !== undefined) && (
        <Choice
          label="CR limit"
          value={String(settings.maxCR ?? "")}
          options={[["", "None"], ...limits.map((limit) => [String(limit), String(limit)] as const)]}
          onChange={(value) =>
            set(
              "maxCR",
              Number(value) || undefined,
              value ? `The CR limit is now ${value}.` : "There is no CR limit now.",
            )
          }
        />
      )}
      {settings.limitsPlainCR && settings.maxCR !== undefined && (
        <Caption>The formula's limit is on Saaty's CR, which makes no allowance for missing pairs.</Caption>
      )}
      {isOverridden && <Caption>This holds in the pane alone, as the sheet has no cell for it.</Caption>}
    </Stack>
  );
}

/** A study's settings live in its cells. Where it has none for them, they hold for as long as the pane is open. */
import { type ReactElement, useMemo, useSyncExternalStore } from "react";
import type { Settings, Study } from "../../../study/model";
import type { StudySnapshot } from "../../subjects/study";
import { METHOD_TITLES, MODE_TITLES, RULE_TITLES } from "../format";
import { usePane } from "../paneContext";
import { Choice } from "../parts/Choice";
import { Caption, Stack } from "../parts/text";
import { useStudy } from "./studyContext";

const PICKED = "study";
const LIMITS = [0.1, 0.15, 0.2, 0.3];

/** A pick that differs from a formula's holds until the next Analyze. */
function picksOf({ formula }: StudySnapshot): "picks" | "picksOverFormulas" {
  return formula ? "picksOverFormulas" : "picks";
}

export function useSettings(snapshot: StudySnapshot, { settings }: Study): Settings {
  const { store } = usePane();
  const state = useSyncExternalStore(store.subscribe, store.getState);
  const picked = snapshot.tables.settings?.area ? undefined : state[picksOf(snapshot)][PICKED];
  return useMemo(() => (picked ? (JSON.parse(picked) as Settings) : settings), [picked, settings]);
}

export function SettingFields({ forMembers }: { readonly forMembers?: boolean }): ReactElement {
  const { store } = usePane();
  const { snapshot, study, evaluation, propose } = useStudy();
  const { settings, members } = evaluation.study;
  const set = (changes: Partial<Settings>, done: string): void => {
    const changed = { ...settings, ...changes };
    if (snapshot.tables.settings?.area) return propose(() => ({ ...study, settings: changed }), done);
    const kept = picksOf(snapshot);
    store.update({ [kept]: { ...store.getState()[kept], [PICKED]: JSON.stringify(changed) } });
  };
  const field = (label: string, name: "mode" | "method" | "rule", words: Record<string, string>): ReactElement => (
    <Choice
      label={label}
      value={settings[name]}
      options={Object.entries(words)}
      onChange={(value) => set({ [name]: value }, `The ${name} is now "${words[value]}".`)}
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
              { maxCR: Number(value) || undefined },
              value ? `The CR limit is now ${value}.` : "There is no CR limit now.",
            )
          }
        />
      )}
      {JSON.stringify(settings) !== JSON.stringify(study.settings) && (
        <Caption>This holds in the pane alone, as the study has no table of settings.</Caption>
      )}
    </Stack>
  );
}

import type { ReactElement } from "react";
import type { Settings } from "../../../analysis/decision";
import type { Mode } from "../../../core/decisions/tree";
import type { Method } from "../../../core/methods";
import type { Stated } from "../../subjects/settings";
import { Choice } from "../parts/Choice";
import { Caption, Problem, Stack } from "../parts/text";

const MODES: Record<Mode, string> = {
  distributive: "Distributive: shares of the sum",
  ideal: "Ideal: against the best",
  topsis: "TOPSIS: nearness to the best",
};
const METHODS: Record<Method, string> = {
  lwae: "LWAE",
  eigenvector: "Eigenvector",
  geomean: "Geometric mean",
  average: "Normalised average",
};

interface Props {
  readonly settings: Settings;
  readonly stated: Stated;
  readonly isRanked: boolean;
  readonly onPick: (settings: Settings) => void;
}

export function SettingsFields({ settings, stated, isRanked, onPick }: Props): ReactElement {
  const differs = stated.method && (stated.method !== settings.method || stated.mode !== settings.mode);
  return (
    <Stack>
      {isRanked && (
        <Choice
          label="Mode"
          value={settings.mode}
          options={Object.entries(MODES)}
          onChange={(mode) => onPick({ ...settings, mode: mode as Mode })}
        />
      )}
      <Choice
        label="Method"
        value={settings.method}
        options={Object.entries(METHODS)}
        onChange={(method) => onPick({ ...settings, method: method as Method })}
      />
      {stated.doubt && <Problem>{stated.doubt}</Problem>}
      {differs && (
        <Caption>
          This holds in the pane alone. The sheet's formula has "{stated.mode}" and "{stated.method}".
        </Caption>
      )}
    </Stack>
  );
}

import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  FluentProvider,
  type Theme,
} from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import type { Pane } from "./state/pane";
import { App } from "./views/App";
import { PaneContext } from "./views/paneContext";

const EXCEL_GREEN: BrandVariants = {
  10: "#03140b",
  20: "#052112",
  30: "#072d18",
  40: "#094624",
  50: "#0a5325",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#37a660",
  110: "#55b17e",
  120: "#60bd82",
  130: "#9fd5b7",
  140: "#b6e0c8",
  150: "#caead8",
  160: "#e9f5ee",
};

const LIGHT: Theme = createLightTheme(EXCEL_GREEN);
const DARK: Theme = { ...createDarkTheme(EXCEL_GREEN), colorBrandForegroundLink: EXCEL_GREEN[120] };

/** Shows the pane in an element. `isDark` is asked again whenever the theme may have changed; high contrast is left to CSS. */
export function mountPane(element: HTMLElement, pane: Pane, isDark: () => boolean): void {
  const root = createRoot(element);
  const render = (): void => {
    const dark = isDark();
    element.style.colorScheme = dark ? "dark" : "light";
    root.render(
      <FluentProvider theme={dark ? DARK : LIGHT} style={{ minHeight: "100%" }}>
        <PaneContext.Provider value={pane}>
          <App />
        </PaneContext.Provider>
      </FluentProvider>,
    );
  };
  render();
  // Excel raises no event when its theme changes.
  window.addEventListener("focus", render);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", render);
}

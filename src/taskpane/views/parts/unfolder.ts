import { type GriffelStyle, typographyStyles } from "@fluentui/react-components";

/** A whole line that unfolds what is under it: a button that looks like text. */
export const UNFOLDER: GriffelStyle = {
  ...typographyStyles.body1,
  display: "flex",
  alignItems: "center",
  width: "100%",
  padding: 0,
  textAlign: "start",
  color: "inherit",
  backgroundColor: "transparent",
  border: "none",
  cursor: "pointer",
};

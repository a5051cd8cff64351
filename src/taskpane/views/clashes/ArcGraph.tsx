import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useContext } from "react";
import { indices } from "../../../core/judgments";
import type { BindingArc } from "../../../core/optimum/bindingArcs";
import { useRovingFocus } from "../parts/rovingFocus";
import { type Curve, layOutGraph, NODE_HEIGHT, SIDE_WIDTH } from "./graphLayout";
import { cellWords } from "./JudgmentTable";
import { SpeakerContext } from "./speaker";

const useStyles = makeStyles({
  graph: { position: "relative" },
  box: {
    ...typographyStyles.caption1,
    position: "absolute",
    left: 0,
    right: 0,
    boxSizing: "border-box",
    paddingTop: "3px",
    textAlign: "center",
    color: tokens.colorNeutralForeground3,
    border: `1px dashed ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  group: { border: `1px solid ${tokens.colorNeutralStroke1}`, backgroundColor: tokens.colorNeutralBackground2 },
  node: {
    ...typographyStyles.caption1,
    position: "absolute",
    left: `${SIDE_WIDTH}px`,
    right: `${SIDE_WIDTH}px`,
    boxSizing: "border-box",
    height: `${NODE_HEIGHT}px`,
    lineHeight: `${NODE_HEIGHT - 2}px`,
    paddingInline: "6px",
    textAlign: "center",
    whiteSpace: "nowrap",
    overflow: "hidden",
    textOverflow: "ellipsis",
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  leftHalf: { left: "8px", right: "calc(50% + 4px)" },
  rightHalf: { left: "calc(50% + 4px)", right: "8px" },
  chosenNode: { fontWeight: tokens.fontWeightSemibold, outline: `1px solid ${tokens.colorNeutralForeground1}` },
  side: { position: "absolute", top: 0, overflow: "visible", pointerEvents: "none" },
  left: { left: 0, transform: "scaleX(-1)" },
  right: { right: 0 },
  arc: {
    color: tokens.colorPaletteDarkOrangeForeground1,
    strokeWidth: "1.5px",
    cursor: "pointer",
    pointerEvents: "visiblePainted",
    outlineStyle: "none",
    ":hover": { strokeWidth: "3px" },
    ":focus-visible": { strokeWidth: "3px", strokeDasharray: "4 2" },
    "@media (forced-colors: active)": { color: "LinkText" },
  },
  chosenArc: { color: tokens.colorNeutralForeground1, strokeWidth: "3px" },
});

interface Props {
  readonly names: readonly string[];
  readonly groups: readonly number[][];
  readonly arcs: readonly BindingArc[];
  readonly chosen?: BindingArc;
  readonly onChoose: (arc: BindingArc) => void;
}

export function ArcGraph({ names, groups, arcs, chosen, onChoose }: Props): ReactElement {
  const styles = useStyles();
  const speaker = useContext(SpeakerContext);

  const { boxes, curves, height } = layOutGraph(groups, arcs);
  const focus = useRovingFocus(indices(curves.length));

  function draw({ arc, line, arrowhead }: Curve, index: number): ReactElement {
    const isChosen = arc.from === chosen?.from && arc.to === chosen.to;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onChoose(arc);
    };
    return (
      <g
        key={`${arc.from} ${arc.to}`}
        className={mergeClasses(styles.arc, isChosen && styles.chosenArc)}
        role="button"
        {...focus.stopProps(index)}
        aria-pressed={isChosen}
        onClick={() => onChoose(arc)}
        onKeyDown={onKeyDown}
      >
        <title>{cellWords(names, arc, speaker)}</title>
        <path d={line} fill="none" stroke="none" strokeWidth={12} pointerEvents="stroke" />
        <path d={line} fill="none" stroke="currentColor" />
        <path d={arrowhead} fill="currentColor" />
      </g>
    );
  }

  return (
    <div className={styles.graph} style={{ height }} role="group" aria-label="Binding arcs" onKeyDown={focus.onKeyDown}>
      {boxes.map((box) => (
        <div key={box.title}>
          <div
            className={mergeClasses(styles.box, box.isGroup && styles.group)}
            style={{ top: box.top, height: box.height }}
          >
            {box.title}
          </div>
          {box.nodes.map(({ item, top, half }) => (
            <div
              key={item}
              className={mergeClasses(
                styles.node,
                half && styles[half],
                (item === chosen?.from || item === chosen?.to) && styles.chosenNode,
              )}
              style={{ top }}
              title={names[item]}
            >
              {names[item]}
            </div>
          ))}
        </div>
      ))}
      {(["right", "left"] as const).map((side) => (
        <svg key={side} className={mergeClasses(styles.side, styles[side])} width={SIDE_WIDTH} height={height}>
          {curves.map((curve, index) => curve.side === side && draw(curve, index))}
        </svg>
      ))}
    </div>
  );
}

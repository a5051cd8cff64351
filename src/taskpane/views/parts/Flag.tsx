import { Badge } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const COLORS = { good: "success", calm: "subtle", caution: "warning", alarm: "danger" } as const;

export function Flag({
  tone,
  children,
}: {
  readonly tone: keyof typeof COLORS;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <Badge appearance="tint" color={COLORS[tone]} style={{ whiteSpace: "nowrap" }}>
      {children}
    </Badge>
  );
}

import { Button, Checkbox, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { ColumnRole, Form } from "../../../ranges/answers/roles";
import { listWords, shortened } from "../../../ranges/words";
import type { Area } from "../../../workbook/workbook";
import { LIST_BUTTON } from "../parts/CardList";
import { Choice } from "../parts/Choice";
import { useFirst } from "../parts/useFirst";
import { Caption, Row, Stack } from "../parts/text";
import { ColumnFields, NO_PAIR } from "./ColumnFields";
import { placeWords, roleWords } from "./columnWords";
import { FillRun } from "./FillRun";
import { blankForm } from "./useSurvey";

const useStyles = makeStyles({
  // It scrolls by itself, so that the results stay near.
  list: {
    margin: 0,
    padding: 0,
    listStyleType: "none",
    maxHeight: "360px",
    overflowY: "auto",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  line: {
    ...LIST_BUTTON,
    gridTemplateColumns: "28px minmax(0, 1fr)",
    padding: "4px",
    color: tokens.colorNeutralForeground1,
  },
  place: { gridRow: "span 2", fontWeight: tokens.fontWeightSemibold },
  heading: { overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
  used: { color: tokens.colorBrandForegroundLink },
  unused: { color: tokens.colorNeutralForeground3 },
  fields: { padding: "4px 4px 10px" },
});

const FILTERS = [
  ["all", "All columns"],
  ["used", "Those in use"],
  ["ignored", "Those left out"],
] as const;
const FIRST_COLUMNS = 200;
const UNFILTERED_UP_TO = 12;

interface Props {
  readonly form: Form;
  readonly area: Area;
  /** Whether there is no result until the user has looked at them. */
  readonly isNeeded: boolean;
  readonly onChange: (form: Form) => void;
}

/** The table of COLUMNS, a line for each. One opens at a time, so that 150 are as quick as 5. */
export function ColumnsEditor({ form, area, isNeeded, onChange }: Props): ReactElement {
  const styles = useStyles();
  const { grid, columns } = form;
  const [isOpen, setOpen] = useState(isNeeded);
  const [filter, setFilter] = useState("all");
  const [edited, setEdited] = useState<number>();
  const [isFilling, setFilling] = useState(false);
  const ignored = columns.filter(({ role }) => role === "ignored");
  const isWanted = ({ place, role }: ColumnRole): boolean =>
    filter === "all" || place === edited || (role === "ignored") === (filter === "ignored");
  const [shown, more] = useFirst(columns.filter(isWanted), FIRST_COLUMNS);
  const change = (changed: readonly ColumnRole[]): void =>
    onChange({
      grid,
      columns: columns.map((column) => ({ ...column, ...changed.find(({ place }) => place === column.place) })),
    });

  const leftOut = ignored.map(({ place, heading }) =>
    heading === undefined ? placeWords(form, area, place) : shortened(String(heading), 18),
  );
  return (
    <>
      <Caption>
        {columns.length - ignored.length} of {columns.length} {grid.lineName === "row" ? "columns" : "rows"} in use.{" "}
        {ignored.length > 0 && ignored.length < columns.length && `Left out: ${listWords(leftOut)}. `}
        <Link inline aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Hide the columns" : "Show and change the columns"}
        </Link>
      </Caption>
      {isOpen && (
        <>
          <Checkbox
            label="The respondents are in columns"
            checked={grid.lineName !== "row"}
            onChange={() => onChange(blankForm(grid.transposed()))}
          />
          <Row>
            <Button size="small" aria-expanded={isFilling} onClick={() => setFilling(!isFilling)}>
              Fill a run with pairs
            </Button>
            <Button
              size="small"
              onClick={() => change(columns.map(({ place }) => ({ place, role: "ignored", ...NO_PAIR })))}
            >
              Clear all
            </Button>
          </Row>
          {isFilling && <FillRun form={form} area={area} onFill={change} />}
          {columns.length > UNFILTERED_UP_TO && (
            <Choice label="Show" value={filter} options={FILTERS} onChange={setFilter} />
          )}
          <ul className={styles.list} aria-label="Columns">
            {shown.map((column) => {
              const { place, heading, role } = column;
              return (
                <li key={place}>
                  <button
                    className={styles.line}
                    aria-expanded={place === edited}
                    onClick={() => setEdited(place === edited ? undefined : place)}
                  >
                    <span className={styles.place}>{placeWords(form, area, place)}</span>{" "}
                    <span className={styles.heading}>{heading ?? "No heading"}</span>{" "}
                    <span className={role === "ignored" ? styles.unused : styles.used}>{roleWords(column)}</span>
                  </button>
                  {place === edited && (
                    <div className={styles.fields}>
                      <Stack>
                        <ColumnFields form={form} column={column} onChange={(changed) => change([changed])} />
                      </Stack>
                    </div>
                  )}
                </li>
              );
            })}
          </ul>
          {more}
        </>
      )}
    </>
  );
}

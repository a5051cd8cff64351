/** What a heading says about the row or column under it. */
import { plainText } from "../cells/numberText";
import type { Label } from "../words";

/**
 * - derived: calculated from the matrix, and no name for an item.
 * - total: a sum or a mean, unless its values look like judgments and add up to nothing.
 * - weights: as likely the name of a criterion ("Weight", "Priority"), so the values must bear it out.
 * - statistic: names a single figure, or an item ("Z").
 */
export type Heading = "derived" | "total" | "weights" | "statistic";

const vocabulary = (words: string): Set<string> => new Set(plainText(words).split(" "));

const TOTALS = vocabulary(`sum sums total totals subtotal σ ∑ mean means average averages avg
  summe gesamt mittel mittelwert somme moyenne suma soma somma totale totaal som summa media média promedio gemiddelde
  razem średnia összeg összesen átlag součet celkem toplam ortalama jumlah rata tổng сумма итого всего среднее сума
  σύνολο άθροισμα 合计 合計 总计 總計 总和 總和 求和 和 計 平均 平均值 平均値 합계 합 평균 المجموع مجموع جمع میانگین סכום योग कुल รวม`);

const DERIVED = vocabulary(`weights priorities vector eigen eigenvector eigenvalue geomean geometric gm root lwae
  normalized normalised lowest highest % gewichte gewichtung eigenvektor vektor vecteur pesos pesi wagi веса вектор
  几何平均 幾何平均 特征向量 固有ベクトル 权重 權重 重み ウェイト 重要度 가중치`);

const WEIGHTS = vocabulary(`weight priority importance score rank ranking result product share percent ideal
  gewicht priorität rang poids priorité peso prioridad prioridade priorità waga súly váha vikt ağırlık bobot prioritas
  вес вага приоритет ранг βάρος 優先度 优先级 順位 排名 순위 الوزن وزن משקל भार น้ำหนัก`);

const STATISTICS = vocabulary(`n z cr ci ri gci λ λmax lambda max consistency inconsistency ratio index random
  worst error unique dimension konsistenz cohérence consistencia consistência indice índice согласованность
  一致性比率 一致性指标 整合度 整合比 일관성`);

const FILLERS = vocabulary(
  "of the row rows column columns col criteria criterion relative local global final nth de di",
);

const LONGEST_HEADING = 80;

export function headingOf(label: Label): Heading | undefined {
  if (String(label).length > LONGEST_HEADING) return undefined;
  const words = plainText(String(label ?? ""))
    .toLowerCase()
    .replace(/\((?!%\))[^)]*\)|\./g, "")
    .match(/[\p{L}\p{M}∑]+|%/gu);
  const known = [TOTALS, DERIVED, WEIGHTS, STATISTICS, FILLERS];
  if (!words?.every((word) => known.some((set) => set.has(word)))) return undefined;
  const has = (set: Set<string>): boolean => words.some((word) => set.has(word));
  if (has(DERIVED)) return "derived";
  if (has(WEIGHTS)) return "weights";
  if (has(TOTALS)) return "total";
  return has(STATISTICS) ? "statistic" : undefined;
}

/** Whether a text reads as a remark, such as "Source: our survey", and not as a name. */
export function isRemark(label: Label): boolean {
  const text = plainText(String(label ?? ""));
  return /^[*†※(#]|^(?:notes?|source)\b|[:=]|[.!。]$/i.test(text);
}

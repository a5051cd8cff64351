export const FUZZY_METHODS = ["buckley", "chang", "lwae"] as const;
export type FuzzyMethod = (typeof FUZZY_METHODS)[number];

export const FUZZY_TITLES: Record<FuzzyMethod, string> = { buckley: "Buckley", chang: "Chang", lwae: "LWAE" };

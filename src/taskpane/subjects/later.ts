export const later = (): Promise<typeof import("./laterSubjects")> =>
  import(/* webpackChunkName: "subjects" */ "./laterSubjects");

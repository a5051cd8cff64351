import { createContext } from "react";

/** Whose judgments are in view, as a column's heading and within a sentence. */
export interface Speaker {
  readonly heading: string;
  readonly words: string;
}

export const GROUP: Speaker = { heading: "Combined", words: "combined" };

export function speakerCalled(name: string): Speaker {
  return { heading: "Answer", words: `${name} said` };
}

export const SpeakerContext = createContext<Speaker>({ heading: "You said", words: "you said" });

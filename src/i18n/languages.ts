import { type Catalogue, type Translate, translator } from "./catalogue.ts";
import english from "./languages/en.ts";

const files = import.meta.glob<Catalogue>("./languages/*.ts", { eager: true, import: "default" });

/** Every file in `languages/`, by its language tag. */
export const catalogues: ReadonlyMap<string, Catalogue> = new Map(
  Object.entries(files).map(([path, catalogue]) => [path.replace(/^.*\/|\.ts$/g, ""), catalogue]),
);

export function translatorFor(language: string): Translate {
  const catalogue = catalogues.get(language);
  return catalogue ? translator(catalogue, language) : translator(english, "en");
}

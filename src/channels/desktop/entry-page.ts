import { linkOf } from "../../format/link.ts";
import { translatorFor } from "../../i18n/languages.ts";
import type { Notification, NotifiedEntry } from "../../library/notification.ts";
import { escapeMarkup } from "../text.ts";

const style = `
:root { color-scheme: light dark; font: 1.1rem/1.5 system-ui, sans-serif; background: light-dark(#faf6ef, #16201c) }
main { max-width: 36rem; margin: 3rem auto; padding: 0 1rem; overflow-wrap: anywhere }
article { margin: 1rem 0; padding: 1.25rem 1.5rem; border-radius: 1rem; background: light-dark(#fff, #22302a) }
h1, h2 { font-family: Georgia, serif; margin: .25rem 0 }
p { white-space: pre-wrap }
time { opacity: .75; font-size: .9rem }
a { display: inline-block; padding: .6rem 1.2rem; border-radius: 2rem; background: #1f5c47; color: #fff; text-decoration: none }`;

/** The page that a click shows when it does not open a link: the entry, or all that a summary stands for. */
export function entryPage(notification: Notification): string {
  const { language, zone, entries } = notification;
  const title = escapeMarkup(notification.title);
  const dates = new Intl.DateTimeFormat(language, { dateStyle: "full", timeZone: zone });
  const openLabel = translatorFor(language)("entry.open");

  function article({ description, content, scheduledAt }: NotifiedEntry): string {
    const link = linkOf(content);
    return [
      `<article><time>${dates.format(scheduledAt)}</time>`,
      description === null ? "" : `<h2 dir="auto">${escapeMarkup(description)}</h2>`,
      `<p dir="auto">${escapeMarkup(link?.url ?? content)}</p>`,
      link ? `<a href="${escapeMarkup(link.url)}" rel="noreferrer">${openLabel}</a>` : "",
      "</article>",
    ].join("");
  }

  return `<!doctype html>
<html lang="${escapeMarkup(language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${style}</style>
<main><h1 dir="auto">${title}</h1>
${entries.map(article).join("\n")}
</main>
`;
}

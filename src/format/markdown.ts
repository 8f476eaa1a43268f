import MarkdownIt from "markdown-it";
import { linkOf } from "./link.ts";

// No raw HTML, and no pictures, which would load from other sites; `@media` is for those.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable("image");

markdown.validateLink = (url) => linkOf(url)?.direct ?? false;

markdown.core.ruler.push("lincal", ({ tokens }) => {
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    // The page has the first two levels of headings.
    if (token.type.startsWith("heading_")) token.tag = `h${Math.min(6, Number(token.tag[1]) + 2)}`;
    // An inline style would be blocked by the page's policy.
    if (token.attrGet("style")) token.attrs = null;
    if (token.type !== "link_open") continue;
    const url = linkOf(String(token.attrGet("href")))?.url;
    // `[words]()` is a link to nowhere, and stays words.
    token.attrs = url
      ? Object.entries({ ...Object.fromEntries(token.attrs ?? []), href: url, target: "_blank", rel: "noreferrer" })
      : null;
  }
});

/** HTML that is safe to put into a page as it is. */
export function markdownHtml(text: string): string {
  return markdown.render(text);
}

/** The words without the marks, for a place that shows plain text. */
export function markdownText(text: string): string {
  const lines = markdown
    .parse(text, {})
    .map(
      ({ children, content }) =>
        children?.map((part) => (part.type.endsWith("break") ? "\n" : part.content)).join("") ?? content,
    );
  return lines
    .filter((line) => line !== "")
    .join("\n")
    .trim();
}

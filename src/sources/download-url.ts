/** From a share link as people copy it to the address of the file itself. The share link is what is stored. */

type Rule = readonly [host: RegExp, rewrite: (url: URL) => string | undefined];

function withQuery(address: string, query: Readonly<Record<string, string | null>>): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(query)) if (value !== null) url.searchParams.set(name, value);
  return url.href;
}

function googleDrive({ pathname, searchParams }: URL): string | undefined {
  const resourcekey = searchParams.get("resourcekey");
  const document = /^\/document\/(?:u\/\d+\/)?d\/([\w-]{2,})/.exec(pathname)?.[1];
  if (document)
    return withQuery(`https://docs.google.com/document/d/${document}/export`, {
      format: "txt",
      resourcekey,
      tab: searchParams.get("tab"),
    });
  const id = /^\/file\/(?:u\/\d+\/)?d\/([\w-]+)/.exec(pathname)?.[1] ?? searchParams.get("id");
  return id
    ? withQuery("https://drive.usercontent.google.com/download", { id, export: "download", confirm: "t", resourcekey })
    : undefined;
}

function dropbox(url: URL): string {
  const direct = new URL(url);
  direct.searchParams.delete("raw");
  return withQuery(direct.href, { dl: "1" });
}

function gitHub({ pathname }: URL): string | undefined {
  const [, repository, rest] = /^\/([^/]+\/[^/]+)\/(?:blob|raw|edit)\/(.+)/.exec(pathname) ?? [];
  return rest && `https://raw.githubusercontent.com/${repository}/${rest}`;
}

/** Without the hash of a version, which the "Raw" button adds and which would freeze the calendar. */
function gist({ pathname }: URL): string | undefined {
  const [, owner = "", id, name = ""] =
    /^(\/[^/]+)?\/([\da-f]{20,})(?:\/raw(?:\/[\da-f]{40})?(\/.+)?)?\/?$/.exec(pathname) ?? [];
  return id && `https://${owner ? "gist.githubusercontent.com" : "gist.github.com"}${owner}/${id}/raw${name}`;
}

/** GitLab, Nextcloud and ownCloud run on any host, and are known by their paths. */
function selfHosted(url: URL): string | undefined {
  const direct = new URL(url);
  const path = url.pathname.replace(/\/$/, "");
  if (path.includes("/-/blob/")) direct.pathname = path.replace("/-/blob/", "/-/raw/");
  else if (/\/-\/snippets\/\d+$/.test(path)) direct.pathname = `${path}/raw`;
  else if (/\/s\/[\w-]{8,}$/.test(path)) direct.pathname = `${path}/download`;
  else return undefined;
  return direct.href;
}

const rules: readonly Rule[] = [
  [/^(?:drive|docs)\.google\.com$/, googleDrive],
  [/^(?:www\.)?dropbox\.com$/, dropbox],
  [/^(?:www\.)?github\.com$/, gitHub],
  [/^gist\.(?:github|githubusercontent)\.com$/, gist],
];

/** Services, and kinds of link, that give a file only to a browser. */
const unsupported =
  /^(?:[^/]+\.)?(?:1drv\.ms|onedrive\.live\.com|sharepoint\.com|icloud\.com|mega\.nz|wetransfer\.com|we\.tl|drive\.proton\.me)\/|^drive\.google\.com\/drive\/|^docs\.google\.com\/(?:spreadsheets|presentation|forms|document\/d\/e)\//;

/** The addresses to try, in order. None if the service is known not to work. */
export function downloadUrls(link: string): string[] {
  const url = new URL(link);
  if (unsupported.test(url.hostname + url.pathname)) return [];
  const rule = rules.find(([host]) => host.test(url.hostname));
  if (rule) return [rule[1](url) || link];
  // A path that only looks like one of theirs is a file's own address.
  const guess = selfHosted(url);
  return guess ? [guess, link] : [link];
}

/** Tells a share link of a LinCal server from other links, and gives it in one spelling. */
export function shareLinkOf(url: URL): string | undefined {
  const token = /^\/c\/([\da-z]{26})\/?$/.exec(url.pathname)?.[1];
  return token && `${url.origin}/c/${token}`;
}

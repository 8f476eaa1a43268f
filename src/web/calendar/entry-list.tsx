import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { EntryJson } from "../../api/schemas.ts";
import { whenText } from "../core/dates.ts";
import { t } from "../core/language.ts";
import { useMediaUrl } from "../core/media-url.ts";
import { Icon } from "../ui/icon.tsx";
import { type DoorsOptions, useDoors } from "./use-doors.ts";
import "./calendar.css";

/** A long list shows this many at first, around the present, and as many more at each request. */
const pageSize = 48;
const shownBeforePresent = 12;

export function EntryList(props: Omit<DoorsOptions, "isAnimated">): JSX.Element {
  const { entries, hint, letter, press } = useDoors({ ...props, isAnimated: false });
  const [first, setFirst] = useState(() => {
    const pastCount = entries.filter(({ isFuture }) => !isFuture).length;
    return Math.max(0, Math.min(pastCount - shownBeforePresent, entries.length - pageSize));
  });
  const [end, setEnd] = useState(first + pageSize);
  return (
    <>
      {first > 0 && (
        <button type="button" onClick={() => setFirst(Math.max(0, first - pageSize))}>
          {t("calendar.earlier")}
        </button>
      )}
      <ol class="list">
        {entries.slice(first, end).map((entry) => (
          <li key={entry.id}>
            <button
              type="button"
              class={entry.state}
              aria-current={entry.isToday ? "date" : undefined}
              onClick={() => press(entry.id)}
            >
              <Row entry={entry} zone={props.head.zone} />
            </button>
            {hint?.id === entry.id && <small role="alert">{hint.text}</small>}
          </li>
        ))}
      </ol>
      {end < entries.length && (
        <button type="button" onClick={() => setEnd(end + pageSize)}>
          {t("calendar.later")}
        </button>
      )}
      {letter}
    </>
  );
}

function Row({ entry, zone }: { entry: EntryJson; zone: string }): JSX.Element {
  const { state, description, content, media } = entry;
  const thumbnailUrl = media.find((each) => each.thumbnailUrl)?.thumbnailUrl;
  const picture = useMediaUrl((state === "opened" && thumbnailUrl) || undefined);
  const start = state === "opened" ? content?.slice(0, 200) : undefined;
  const stateText = t(entry.isEmpty ? "door.unfilled" : `door.${state}`);
  return (
    <>
      <b>{entry.number}</b>
      <span class="row-text">
        <span dir="auto">{description ?? (start || stateText)}</span>
        <small>{whenText(entry, zone, "short")}</small>
      </span>
      {picture && <img src={picture} alt="" loading="lazy" />}
      <Icon name={state === "ready" ? "today" : state} />
      <span class="unseen">{stateText}</span>
    </>
  );
}

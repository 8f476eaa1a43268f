export default {
  "notification.summary": {
    one: "{count} earlier entry is waiting for you.",
    other: "{count} earlier entries are waiting for you.",
  },
  "notification.open": "Open",
  "entry.open": "Open the link",

  "diagnostic.atLine": "Line {line}: {message}",
  "diagnostic.too-large": "The file has more than {limit} MiB of text. Split it into several calendars.",
  "diagnostic.too-many-entries": "The file has more than {limit} entries. Split it into several calendars.",
  "diagnostic.too-many-errors":
    "There are more than {limit} errors, so reading stopped here. Mend those above, then check again.",
  "diagnostic.too-many-warnings": "There are more than {limit} warnings. The rest are not listed.",
  "diagnostic.wrong-file-type":
    "This is a document in {type} format, not plain text. Open it in the program that made it, and save or download it as plain text (.txt).",
  "diagnostic.not-text":
    "This file is not plain text. Choose the calendar file itself, which usually ends in .lincal or .txt.",
  "diagnostic.empty-file":
    "The file is empty. A calendar needs @title, @author, @descr, @version and @date, then @begin and its entries.",
  "diagnostic.not-a-calendar":
    "This text is not a calendar: it has no commands. A calendar needs @title, @author, @descr, @version and @date, then @begin and its entries.",
  "diagnostic.missing-header": "{command} is missing. Add a line such as “{example}” above @begin.",
  "diagnostic.repeated-header": "{command} already stands in line {firstLine}. Delete one of the two.",
  "diagnostic.header-after-begin": "{command} belongs in the header. Move it above @begin.",
  "diagnostic.date-after-begin": "@date belongs in the header. To give an entry its date, write @d.",
  "diagnostic.text-in-header":
    "This text stands in the header, where only commands may. Join it to the line above, move it below @begin, or start it with # to make it a comment.",
  "diagnostic.missing-begin": "@begin is missing. Put it on a line of its own between the header and the first entry.",
  "diagnostic.repeated-begin": "The entries have begun already. Delete this @begin.",
  "diagnostic.command-before-begin": "{command} belongs to the entries. Move @begin above this line.",
  "diagnostic.missing-argument": "{command} has nothing after it. Write it like “{example}”.",
  "diagnostic.unknown-command":
    "There is no such command. Did you mean {suggestion}? To start an entry’s text with @, put a space in front of it.",
  "diagnostic.content-before-date": "This entry has no date. Put a line such as “@d 01/12/2026” above it.",
  "diagnostic.incomplete-date": "This date must be complete, with day, month and year, like 01/12/2026.",
  "diagnostic.unreadable-date": "This is not a date. Write day/month/year, like 01/12/2026, with nothing after it.",
  "diagnostic.time-in-date":
    "A date cannot have a time after it. Give an entry its time on a line of its own, like “@t 08:30”.",
  "diagnostic.month-first": "There is no such month. The day comes first, then the month: Christmas Eve is 24/12.",
  "diagnostic.no-such-month": "There is no such month. Write the day first, then a month from 1 to 12.",
  "diagnostic.no-such-day": "There is no such day in that month. Choose a day from 1 to {lastDay}.",
  "diagnostic.short-year": "Write the year with all four digits, like 2026.",
  "diagnostic.past-last-date": "This entry would fall after the year 9999. Give it an earlier date with @d.",
  "diagnostic.unreadable-time": "This is not a time. Write hours and minutes, like 08:30 or 8:30 pm.",
  "diagnostic.no-such-time": "There is no such time. Choose one from 0:00 to 23:59; midnight is 0:00 of the next day.",
  "diagnostic.time-has-seconds": "Entries open on the full minute. Leave out the seconds.",
  "diagnostic.unknown-mode": "This is not a display mode. Choose hideAll, hideFuture or showAll.",
  "diagnostic.unknown-zone": "This is not the name of a time zone. Give a region and a city, like {suggestion}.",
  "diagnostic.legacy-encoding":
    "The file is not in UTF-8, and was read as {codePage}. If letters look wrong, save it as UTF-8.",
  "diagnostic.text-above-header": "Text above the header is skipped. Start it with # to make it a comment.",
  "diagnostic.text-after-begin": "What follows @begin on its line is skipped. Move it to the next line.",
  "diagnostic.repeated-date":
    "The next entry has a date already, and this one replaces it. Is an entry’s content missing above?",
  "diagnostic.repeated-time": "The next entry has a time already, and this one replaces it. Delete one of the two.",
  "diagnostic.repeated-description":
    "The next entry has a description already, and this one replaces it. Is an entry’s content missing above?",
  "diagnostic.month-end-date":
    "The entry above is on a month’s last day, so this could mean two dates. It was taken as {date}. Write it in full to be sure.",
  "diagnostic.link-as-text":
    "This will be shown as text, because the link is malformed or of a kind that is not safe to open. Use a link that starts with https://.",
  "diagnostic.link-in-text":
    "This will be shown as text, because more than a link stands on the line. For a tap to open the link, move the words to @descr and write any space in the link as %20.",
  "diagnostic.commands-after-last-entry":
    "No content follows, so from here on nothing has any effect. Add a link or a text below.",
  "diagnostic.no-entries":
    "The calendar has no entries. Add a date such as “@d 01/12/2026” below @begin, then a link or a text for each day.",

  "problem.file-missing": "The file is not there. Check its name, or put it back.",
  "problem.not-a-file": "This is a folder or a device, not a file. Name the calendar file itself.",
  "problem.file-forbidden": "The file may not be read. Check its permissions.",
  "problem.file-unreadable": "The file cannot be read ({detail}). Check the path and the drive that it is on.",
  "problem.still-changing": "The calendar is still being written. Try again in a moment.",
  "problem.no-desktop": "No desktop answers. Entries wait until one does.",
  "problem.no-notify-send":
    "notify-send is not installed. Install libnotify-bin (Debian, Ubuntu) or libnotify; entries wait until then.",
  "problem.desktop-failed": "The desktop did not show the notification ({detail}). Entries wait until it does.",
  "problem.output-closed": "Nothing reads the output any more. Entries wait for the next run.",
  "problem.send-failed": "Sending failed ({detail}).",

  "refusal.no-such-recipient": "This device is not known here. Open a calendar’s link again to start afresh.",
  "refusal.no-such-subscription": "There is no such calendar in your list. It may have been removed.",
  "refusal.no-such-entry": "The calendar has no such entry. Its author may have deleted it.",
  "refusal.entry-locked": "This entry is still a surprise. It opens at its time.",
  "refusal.entry-hidden":
    "Entries of this calendar are hidden in the list. Open them from their notifications, or change what the list shows.",
  "refusal.already-added": "This calendar is in your list already.",
  "refusal.dates-forced": "The calendar’s author has fixed which dates are shown. Only they can change it.",
  "refusal.descriptions-forced":
    "The calendar’s author has fixed which descriptions are shown. Only they can change it.",
  "refusal.title-too-long": "A title can have up to {limit} characters. Shorten it.",
} as const;

// Machine-made translation.

import type { Catalogue } from "../catalogue.ts";

export default {
  "notification.summary": {
    one: "{count} tidligere indslag venter på dig.",
    other: "{count} tidligere indslag venter på dig.",
  },
  "notification.open": "Åbn",
  "notification.test": "Det virker! Sådan kommer indslagene fra dine kalendere.",
  "notification.unreadable": "Noget nyt venter på dig. Tryk for at se det.",

  "app.tagline": "Små overraskelser på det rette tidspunkt, én notifikation for hver.",
  "app.noScript": "Denne side kræver JavaScript. Slå det til i din browsers indstillinger, og indlæs så siden igen.",
  "app.loading": "Indlæser …",
  "app.offline": "Der er ingen forbindelse. Du ser det, der var her sidst.",
  "app.noConnection": "Der er ingen forbindelse. Tjek, at du er på nettet, og prøv så igen.",
  "app.notFound": "Her er ikke noget",
  "action.retry": "Prøv igen",
  "action.cancel": "Annuller",
  "action.close": "Luk",
  "action.copy": "Kopiér",
  "action.copyLink": "Kopiér linket",
  "action.copied": "Kopieret",
  "action.copyFailed": "Markér og kopiér det selv",
  "action.remove": "Fjern",
  "action.saved": "Gemt",
  "nav.label": "Hovedmenu",
  "nav.calendars": "Kalendere",
  "nav.today": "I dag",
  "nav.settings": "Indstillinger",
  "nav.help": "Hjælp",

  "join.button": "Få notifikationer",
  "join.promise": "Én notifikation for hvert indslag. Ingen konto, og du kan stoppe når som helst.",
  "join.morning": "Nogle indslag åbner om natten. Vent med deres notifikationer til",
  "join.morningTime": "Tidspunkt om morgenen",
  "join.past": {
    one: "{count} indslag er allerede åbnet. Du får det med det samme.",
    other: "{count} indslag er allerede åbnet. Du får dem med det samme.",
  },

  "push.off": "Denne enhed får ikke notifikationer endnu. Indslagene venter på dig.",
  "push.otherDevice": "Notifikationerne sendes et andet sted hen, men ikke til denne enhed.",
  "push.waiting": "Hvis din enhed spørger, så vælg »Tillad«.",
  "push.on": "Notifikationer er slået til. Du kan lukke denne side.",
  "push.test": "Send en testnotifikation",
  "push.testSent":
    "Sendt. Hvis der ikke kommer noget inden for et minut, så tjek, at »Forstyr ikke« er slået fra, og at din enhed lader denne app eller browser vise notifikationer.",
  "push.denied":
    "Notifikationer er blokeret for denne side. Tryk på symbolet ved siden af adressen, eller åbn »Notifikationer« i din enheds indstillinger, og tillad dem. Prøv så igen.",
  "push.dismissed": "Du har ikke tilladt notifikationer endnu. Prøv igen, og vælg »Tillad«, når din enhed spørger.",
  "push.insecure":
    "Denne adresse er ikke sikker, så den kan ikke sende dig notifikationer. Bed afsenderen om et link, der begynder med https. Du kan stadig læse indslagene her.",
  "push.unsupported":
    "Denne browser kan ikke vise notifikationer. Kopiér linket, og åbn det i Safari, Chrome eller Firefox i et vindue, der ikke er privat.",
  "push.oldIos":
    "Denne iPhone eller iPad skal opdateres til iOS 16.4 eller nyere, før den kan give dig notifikationer. Du kan stadig læse indslagene her.",
  "push.failed":
    "Din browsers notifikationstjeneste svarede ikke. Tjek din forbindelse, og prøv igen, eller brug en anden browser. Ingen indslag går tabt imens.",
  "install.title": "Læg først denne side på din hjemmeskærm",
  "install.why": "En iPhone eller iPad viser kun notifikationer derfra.",
  "install.share": "Tryk på knappen »Del« i Safari, en firkant med en pil. Den kan gemme sig bag »…«.",
  "install.add": "Rul ned, tryk på »Føj til hjemmeskærm« og derefter på »Tilføj«.",
  "install.open": "Åbn LinCal fra din hjemmeskærm, og tryk på »Få notifikationer« der.",
  "install.otherApp": "Kan du ikke finde knappen? Kopiér linket, og åbn det i Safari.",

  "calendar.by": "Fra {author}",
  "calendar.about": "Om denne kalender",
  "calendar.edition": "Version {version}, lavet {date}",
  "calendar.zone": "Tidspunkterne vises for {zone}.",
  "calendar.layout": "Visning",
  "calendar.doors": "Låger",
  "calendar.list": "Liste",
  "calendar.next": "Den næste åbner om",
  "calendar.over": "Det var den sidste.",
  "calendar.empty": "Denne kalender har ingen indslag endnu.",
  "calendar.earlier": "Vis tidligere",
  "calendar.later": "Vis senere",
  "calendar.paused":
    "Notifikationer for denne kalender er slået fra. De venter, til du slår dem til i kalenderens indstillinger.",
  "calendar.problem": "Den nyeste version af denne kalender kan ikke læses, så den forrige fortsætter.",
  "door.name": "Låge {number}",
  "door.locked": "Låst",
  "door.ready": "Klar til at åbne",
  "door.opened": "Åbnet",
  "door.opensAt": "Den åbner {when}.",
  "entry.open": "Åbn linket",
  "entry.leadsTo": "Dette link fører til",
  "entry.all": "Se hele kalenderen",

  "home.title": "Mine kalendere",
  "home.empty": "Ingen kalendere endnu. Åbn et link, som nogen har sendt dig, eller tilføj en kalender her.",
  "home.progress": "{past} af {total}",
  "home.next": "Næste: {when}",
  "home.paused": "Notifikationer slået fra",
  "home.unopened": { one: "{count} uåbnet", other: "{count} uåbnede" },
  "today.empty": "Ikke noget til i dag endnu.",

  "add.title": "Tilføj en kalender",
  "add.strangers": "En kalender kan linke til hvad som helst. Tilføj kun kalendere fra folk, du stoler på.",
  "add.link": "Indsæt et link",
  "add.file": "Eller vælg en fil",
  "add.drop": "Du kan også trække en fil ind på denne side.",
  "add.chosen": "Fil: {name}",
  "add.hide": "Vis ingen indslag nu",
  "add.hideHint": "Du får stadig alle notifikationer, men listen afslører ikke noget.",
  "add.button": "Tilføj",
  "add.nothing": "Indsæt først et link, eller vælg en fil.",
  "add.notALink": "Det er ikke et link til en kalender. Kopiér hele linket fra den besked, du har fået.",
  "add.elsewhere": "Denne kalender hører hjemme på {host}. Åbn den der for at få dens notifikationer.",
  "add.goThere": "Åbn den der",
  "add.twice": "Vil du have den en gang til? Så får du hver notifikation to gange.",
  "add.showMine": "Vis den, jeg har",
  "add.again": "Tilføj den igen",
  "add.continue": "Gå til kalenderen",

  "settings.ofCalendar": "Kalenderindstillinger",
  "settings.back": "Tilbage til kalenderen",
  "settings.title": "Din egen titel (valgfri)",
  "settings.notifications": "Notifikationer",
  "settings.notificationsHint": "Mens de er slået fra, venter indslagene på dig.",
  "settings.earliest": "Ingen notifikationer før",
  "settings.earliestTime": "Tidligste tidspunkt",
  "settings.quiet": "Lydløs",
  "settings.quietHint": "Ingen lyd eller vibration.",
  "settings.askBeforeOpening": "Spørg, før links åbnes",
  "settings.askBeforeOpeningHint": "Når du trykker, ser du først hele linket.",
  "settings.showDates": "Vis datoer",
  "settings.showDescriptions": "Vis beskrivelser",
  "settings.forced": "Det har kalenderens forfatter bestemt.",
  "mode.calendar": "Som kalenderen foreslår",
  "mode.hideAll": "Aldrig",
  "mode.hideFuture": "Når tiden er inde",
  "mode.showAll": "Altid, også på forhånd",
  "settings.replace": "Erstat med en nyere fil",
  "settings.replaceHint": "Indslag, du allerede har fået, kommer ikke igen.",
  "settings.replaced": "Kalenderen er opdateret.",
  "settings.remove": "Fjern denne kalender",
  "settings.removeQuestion": "Vil du fjerne »{title}«? Så stopper dens notifikationer.",
  "settings.language": "Sprog",
  "settings.likeDevice": "Som denne enhed ({value})",
  "settings.zone": "Tidszone",
  "settings.defaults": "For nye kalendere",
  "settings.destinations": "Hvor notifikationer sendes hen",
  "settings.thisDevice": "{name} (denne enhed)",
  "settings.isOn": "Til",
  "settings.isOff": "Fra",
  "settings.data": "Dine data",
  "settings.delete": "Slet alle mine data",
  "settings.deleteQuestion":
    "Vil du slette alle dine kalendere og indstillinger på alle enheder? Det kan ikke fortrydes.",

  "move.title": "Brug på en anden enhed",
  "move.show": "Vis mit personlige link",
  "move.hint":
    "Scan denne kode med den anden enhed, eller åbn linket der. På en iPhone skal du indsætte det under »Tilføj en kalender« i appen på hjemmeskærmen. Hold det for dig selv: Det er nøglen til alle dine kalendere.",
  "move.code": "QR-kode til linket",
  "move.replace": "Erstat linket",
  "move.replaceQuestion":
    "Det gamle link holder op med at virke, og dine andre enheder mister kalenderne, indtil du åbner det nye link på dem.",
  "move.arrive":
    "Dette link henter dine kalendere til denne enhed. Brug det kun, hvis det kommer fra en af dine egne enheder.",
  "move.displace":
    "De træder i stedet for de kalendere, der er her nu. Vil du beholde dem, så gem først denne enheds personlige link under »Indstillinger«.",
  "move.button": "Brug mine kalendere her",

  "help.what": "Hvad er det her?",
  "help.whatText":
    "Nogen har lavet en kalender til dig med links og beskeder. Hvert indslag er en overraskelse, indtil tiden er inde. Så får du én notifikation, og et tryk åbner det.",
  "help.nothing": "Der kom ingen notifikation",
  "help.nothingText":
    "Åbn »Indstillinger«, og send en testnotifikation. Hvis den ikke kommer frem, så tjek »Forstyr ikke« og din enheds indstillinger for notifikationer. På en computer skal browseren være åben. Du kan altid læse det, du er gået glip af, i kalenderen.",
  "help.night": "Notifikationerne kommer om natten",
  "help.nightText": "Åbn kalenderen og derefter dens indstillinger, og vælg et tidligste tidspunkt.",
  "help.phone": "Jeg har fået ny telefon",
  "help.phoneText":
    "Åbn »Indstillinger« på den gamle, og vis dit personlige link. Scan det med den nye. Hvis du ikke har den gamle telefon mere, så åbn kalenderens link igen.",
  "help.stop": "Hvordan stopper jeg det?",
  "help.stopText": "Åbn kalenderen og derefter dens indstillinger, og slå notifikationer fra, eller fjern den.",
  "about.title": "Om LinCal",
  "about.version": "Version {version}",
  "about.privacy":
    "Denne server gemmer dine kalendere, dine indstillinger, din tidszone og dit sprog, hvilke indslag du har åbnet, og de adresser, den sender notifikationer til. Der er ingen konto og ingen sporing.",
  "about.credit":
    "LinCal er fri software under GNU GPL, version 3 eller nyere. Idéen og filformatet stammer fra Felix Wiemuths Android-app LinCal; dette er en uafhængig udgave.",
  "about.translations": "Oversættelserne fra engelsk er lavet af en maskine.",
  "about.licences": "Licenser for de anvendte dele",
  "news.title": "Nyheder",
  "news.text":
    "Dette er den første version: kalendere som låger eller liste, notifikationer på telefoner og computere, læsning uden forbindelse og fem sprog.",

  "diagnostic.atLine": "Linje {line}: {message}",
  "diagnostic.too-large": "Filen har mere end {limit} MiB tekst. Del den op i flere kalendere.",
  "diagnostic.too-many-entries": "Filen har mere end {limit} indslag. Del den op i flere kalendere.",
  "diagnostic.too-many-errors":
    "Der er mere end {limit} fejl, så læsningen stoppede her. Ret dem ovenfor, og tjek så igen.",
  "diagnostic.too-many-warnings": "Der er mere end {limit} advarsler. Resten vises ikke.",
  "diagnostic.wrong-file-type":
    "Dette er et dokument i formatet {type}, ikke almindelig tekst. Åbn det i det program, det er lavet i, og gem eller hent det som almindelig tekst (.txt).",
  "diagnostic.not-text":
    "Denne fil er ikke almindelig tekst. Vælg selve kalenderfilen, som normalt ender på .lincal eller .txt.",
  "diagnostic.empty-file":
    "Filen er tom. En kalender skal have @title, @author, @descr, @version og @date, derefter @begin og sine indslag.",
  "diagnostic.not-a-calendar":
    "Denne tekst er ikke en kalender: Den har ingen kommandoer. En kalender skal have @title, @author, @descr, @version og @date, derefter @begin og sine indslag.",
  "diagnostic.missing-header": "{command} mangler. Tilføj en linje som »{example}« over @begin.",
  "diagnostic.repeated-header": "{command} står allerede i linje {firstLine}. Slet en af de to.",
  "diagnostic.header-after-begin": "{command} hører til i filens hoved. Flyt linjen op over @begin.",
  "diagnostic.date-after-begin": "@date hører til i filens hoved. Skriv @d for at give et indslag en dato.",
  "diagnostic.text-in-header":
    "Denne tekst står i filens hoved, hvor der kun må stå kommandoer. Sæt den sammen med linjen ovenover, flyt den ned under @begin, eller begynd den med # for at gøre den til en kommentar.",
  "diagnostic.missing-begin": "@begin mangler. Sæt det på en linje for sig mellem filens hoved og det første indslag.",
  "diagnostic.repeated-begin": "Indslagene er allerede begyndt. Slet dette @begin.",
  "diagnostic.command-before-begin": "{command} hører til indslagene. Flyt @begin op over denne linje.",
  "diagnostic.missing-argument": "Der står ikke noget efter {command}. Skriv det som »{example}«.",
  "diagnostic.unknown-command":
    "Den kommando findes ikke. Mente du {suggestion}? Hvis teksten i et indslag skal begynde med @, så sæt et mellemrum foran.",
  "diagnostic.content-before-date": "Dette indslag har ingen dato. Sæt en linje som »@d 01/12/2026« over det.",
  "diagnostic.incomplete-date": "Denne dato skal være fuldstændig, med dag, måned og år, som 01/12/2026.",
  "diagnostic.unreadable-date": "Dette er ikke en dato. Skriv dag/måned/år, som 01/12/2026, uden noget bagefter.",
  "diagnostic.time-in-date":
    "Der kan ikke stå et tidspunkt efter en dato. Giv indslaget sit tidspunkt på en linje for sig, som »@t 08:30«.",
  "diagnostic.month-first": "Den måned findes ikke. Dagen kommer først, så måneden: Juleaften er 24/12.",
  "diagnostic.no-such-month": "Den måned findes ikke. Skriv dagen først og så en måned fra 1 til 12.",
  "diagnostic.no-such-day": "Den dag findes ikke i den måned. Vælg en dag fra 1 til {lastDay}.",
  "diagnostic.short-year": "Skriv året med alle fire cifre, som 2026.",
  "diagnostic.past-last-date": "Dette indslag ville falde efter år 9999. Giv det en tidligere dato med @d.",
  "diagnostic.unreadable-time": "Dette er ikke et tidspunkt. Skriv timer og minutter, som 08:30 eller 8:30 pm.",
  "diagnostic.no-such-time": "Det tidspunkt findes ikke. Vælg et fra 0:00 til 23:59; midnat er 0:00 den næste dag.",
  "diagnostic.time-has-seconds": "Indslag åbner på hele minutter. Udelad sekunderne.",
  "diagnostic.unknown-mode": "Dette er ikke en visningsmåde. Vælg hideAll, hideFuture eller showAll.",
  "diagnostic.unknown-zone": "Dette er ikke navnet på en tidszone. Angiv et område og en by, som {suggestion}.",
  "diagnostic.legacy-encoding":
    "Filen er ikke i UTF-8 og blev læst som {codePage}. Hvis bogstaverne ser forkerte ud, så gem den som UTF-8.",
  "diagnostic.text-above-header":
    "Tekst over filens hoved springes over. Begynd den med # for at gøre den til en kommentar.",
  "diagnostic.text-after-begin": "Det, der står efter @begin på samme linje, springes over. Flyt det til næste linje.",
  "diagnostic.repeated-date":
    "Det næste indslag har allerede en dato, og denne erstatter den. Mangler indholdet af et indslag ovenfor?",
  "diagnostic.repeated-time": "Det næste indslag har allerede et tidspunkt, og dette erstatter det. Slet et af de to.",
  "diagnostic.repeated-description":
    "Det næste indslag har allerede en beskrivelse, og denne erstatter den. Mangler indholdet af et indslag ovenfor?",
  "diagnostic.month-end-date":
    "Indslaget ovenfor ligger på en måneds sidste dag, så dette kan betyde to datoer. Det blev forstået som {date}. Skriv hele datoen for at være sikker.",
  "diagnostic.link-as-text":
    "Dette vises som tekst, fordi linket er skrevet forkert eller er af en slags, der ikke er sikker at åbne. Brug et link, der begynder med https://.",
  "diagnostic.link-in-text":
    "Dette vises som tekst, fordi der står mere end et link på linjen. Hvis et tryk skal åbne linket, så flyt ordene til @descr, og skriv eventuelle mellemrum i linket som %20.",
  "diagnostic.commands-after-last-entry":
    "Der følger ikke noget indhold, så herfra har intet nogen virkning. Tilføj et link eller en tekst nedenunder.",
  "diagnostic.no-entries":
    "Kalenderen har ingen indslag. Tilføj en dato som »@d 01/12/2026« under @begin og derefter et link eller en tekst for hver dag.",

  "problem.file-missing": "Filen er der ikke. Tjek dens navn, eller læg den tilbage.",
  "problem.not-a-file": "Dette er en mappe eller en enhed, ikke en fil. Angiv selve kalenderfilen.",
  "problem.file-forbidden": "Filen må ikke læses. Tjek dens tilladelser.",
  "problem.file-unreadable": "Filen kan ikke læses ({detail}). Tjek stien og det drev, den ligger på.",
  "problem.still-changing": "Kalenderen er stadig ved at blive skrevet. Prøv igen om lidt.",
  "problem.no-desktop": "Intet skrivebord svarer. Indslagene venter, til der er et, der gør.",
  "problem.no-notify-send":
    "notify-send er ikke installeret. Installer libnotify-bin (Debian, Ubuntu) eller libnotify; indslagene venter indtil da.",
  "problem.desktop-failed": "Skrivebordet viste ikke notifikationen ({detail}). Indslagene venter, til det lykkes.",
  "problem.output-closed": "Intet læser længere programmets output. Indslagene venter til næste kørsel.",
  "problem.timed-out": "Der kom ikke noget svar inden for {seconds} sekunder.",
  "problem.unreachable": "Adressen kunne ikke nås ({detail}).",
  "problem.not-public": "Adressen er ikke offentlig, og denne server må ikke kontakte den.",
  "problem.http-status": "Den anden ende svarede med fejl {status}.",
  "problem.push-expired": "Enhedens tilladelse er udløbet. Åbn LinCal på den for at forny tilladelsen.",
  "problem.push-refused":
    "Notifikationstjenesten afviste beskeden ({detail}). Sig det til den, der driver denne server.",
  "problem.send-failed": "Det lykkedes ikke at sende ({detail}).",

  "refusal.no-such-recipient": "Denne enhed er ikke kendt her. Åbn linket til en kalender igen for at begynde forfra.",
  "refusal.no-such-subscription": "Den kalender er ikke på din liste. Den er måske blevet fjernet.",
  "refusal.no-such-entry": "Det indslag findes ikke i kalenderen. Forfatteren har måske slettet det.",
  "refusal.entry-locked": "Dette indslag er stadig en overraskelse. Det åbner, når tiden er inde.",
  "refusal.entry-hidden":
    "Denne kalenders indslag er skjult på listen. Åbn dem fra deres notifikationer, eller skift, hvad listen viser.",
  "refusal.already-added": "Denne kalender er allerede på din liste.",
  "refusal.dates-forced": "Kalenderens forfatter har bestemt, hvilke datoer der vises. Kun forfatteren kan ændre det.",
  "refusal.descriptions-forced":
    "Kalenderens forfatter har bestemt, hvilke beskrivelser der vises. Kun forfatteren kan ændre det.",
  "refusal.no-reading-ahead": "Denne kalenders kommende indslag forbliver en overraskelse.",
  "refusal.no-such-calendar":
    "Dette link fører ikke til nogen kalender. Tjek, at du har hele linket, eller bed afsenderen om et nyt.",
  "refusal.no-such-link":
    "Dette personlige link virker ikke. Tjek, at du har hele linket; det kan også være blevet erstattet.",
  "refusal.no-such-destination": "Denne enhed eller adresse er ikke længere på din liste.",
  "refusal.not-an-upload": "Denne kalender opdaterer sig selv og kan ikke erstattes med en fil.",
  "refusal.broken-calendar":
    "Denne fil kan ikke bruges som kalender. Hvis nogen har sendt den til dig, så giv dette videre til afsenderen:",
  "refusal.too-many-calendars": "Du kan have op til {limit} kalendere. Fjern først en.",
  "refusal.too-many-destinations":
    "Du kan have op til {limit} enheder og adresser. Fjern først en under »Indstillinger«.",
  "refusal.too-many-entries":
    "Denne server tager imod kalendere med op til {limit} indslag. Del kalenderen op i flere.",
  "refusal.too-large": "Det er mere end de {limit} MiB, serveren tager imod ad gangen. Gør det mindre.",
  "refusal.over-quota": "Dine filer må fylde {limit} MiB i alt. Fjern først en kalender.",
  "refusal.server-full": "Denne server har ikke plads til flere kalendere. Sig det til den, der driver den.",
  "refusal.unknown-push-service":
    "Denne server kender ikke din browsers notifikationstjeneste. Brug en anden browser, eller sig det til den, der driver serveren.",
  "refusal.channel-off": "Denne server sender ikke på den måde. Vælg en anden.",
  "refusal.too-many-requests": {
    one: "Det var for meget på én gang. Prøv igen om {count} minut.",
    other: "Det var for meget på én gang. Prøv igen om {count} minutter.",
  },
  "refusal.cross-site": "Denne anmodning kom fra et andet websted. Åbn LinCal på dens egen adresse, og prøv igen.",
  "refusal.not-found": "Der er ikke noget på denne adresse. Tjek, at du har hele linket.",
  "refusal.bad-value": "{detail}",
  "refusal.bad-request": "Anmodningen blev ikke forstået ({detail}).",
  "refusal.server-error": "Noget gik galt på serveren. Prøv igen om lidt.",
  "refusal.title-too-long": "En titel kan have op til {limit} tegn. Gør den kortere.",
} satisfies Catalogue;

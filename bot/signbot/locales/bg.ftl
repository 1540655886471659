### Model-written. A message that is used on a button or in a file must hold no markup.

## Start and help

start =
    Намирам авторския знак по авторските таблици и предупреждавам, ако вече е зает на вашата лавица.

    Напишете или продиктувайте автор, заглавие и отдел:
    <code>Вазов Под игото 886.7</code>
    Ще получите сигнатура <b>886.7 В15</b>, а аз ще запиша книгата.

    Трябва ви само знакът? Стига фамилията.
    Таблици: { $edition }.
help =
    Изпратете автор, заглавие и отдел, една книга или списък:
    <code>Вазов Под игото 886.7</code>
    С отдел записвам книгата, без него подсказвам знака и отдела.

    Пишете ми с обикновени думи:
    <b>отдел 886.7</b> — за всички следващи книги
    <b>25 екз.</b> — колко са екземплярите
    <b>инв 10234, 15 евро</b>, <b>отчисли 10234</b>, <b>инвентарна книга</b>
    <b>сгреших, отдел 949.72</b> или <b>отмени</b>
    <b>провери Вазов В15</b> — верен ли е знакът
    <b>инвентаризация</b> — сверка на рафтовете със записите
    <b>кой отдел е градината</b>, <b>какво е 886.7</b>
    <b>моите книги</b>, <b>намери Талев</b>
    <b>етикети</b>, <b>изтегли в Excel</b>, <b>покани колега</b>
    <b>настройки</b>, <b>изтрий всичките ми данни</b>

    Голям списък изпратете като файл: Excel, Word, CSV, MARC.
description = Авторски знак по авторските таблици. Изпратете: Вазов; Под игото; Б
hint-example = Напишете например: <code>Вазов; Под игото; Б</code>
hint-guide = Наръчник с картинки има на страницата на бота, в „Библиотека“.
hint-photo = Вместо да пишете, може да изпратите снимка на заглавната страница.
sign-help = Напишете книгата след командата: <code>/sign Вазов; Под игото; Б</code>
hint-table = Изпратете пълната таблица или я махнете: /table
hint-spelling = Напишете думата с български букви, както се чете.
inline-hint = Напишете фамилия или заглавие
command-start = Начало
command-sign = Определяне на знак (за група)
command-check = Проверка на знак
command-order = Нареждане на сигнатури
command-class = Кой отдел да избера
command-history = Моите книги
command-labels = Етикети за печат
command-export = Изтегляне за Excel
command-alias = Един автор, две изписвания
command-table = Собствена таблица
command-library = Колеги и устройства
command-settings = Настройки
command-forget = Изтриване на данните ми
command-help = Помощ
key-books = Моите книги
key-check = Провери лавица
key-labels = Етикети
key-section = Задай отдел
key-settings = Настройки
key-help = Помощ

## Plain words

talk-greeting =
    Здравейте! Изпратете автор, заглавие и отдел и ще дам авторския знак:
    <code>Вазов Под игото 886.7</code>
talk-thanks = Моля! Ако има още книги, изпратете ги.
talk-bye = Довиждане! Всичко записано се пази.
talk-ok = Добре. Изпратете следващата книга.
talk-dropped = Добре, не променям нищо.
talk-choose = Моля, изберете с бутон:
talk-nothing-to-undo = С последния отговор не съм променил нищо, няма какво да отменя.
quote-unclear = Не промених нищо: не съм сигурен какво да направя. Натиснете бутон под онова съобщение или намерете книгата: „намери Вазов“.
talk-isbn = Това е ISBN: по него не мога да разбера автора. Изпратете автора и заглавието от заглавната страница.
talk-unclear =
    Не разбрах и не записвам нищо. Напишете по-кратко, например:
    <code>Вазов Под игото 886.7</code>
talk-not-found = Не намерих такава книга сред записаните.
talk-chatter = Разбрах, това не го записвам като книга. Когато има книга, изпратете автора и заглавието.
how-add =
    Изпратете автор, заглавие и отдел, в какъвто и да е ред:
    <code>Вазов Под игото 886.7</code>
    Ако ви трябва само знакът, стига фамилията.
how-author = Пишете автора както е на книгата. При двама или трима автори знакът е по първия. Ако са повече, няма автор или има само съставител, знакът е по заглавието: изпратете само заглавие и отдел.
how-refile = Изпратете книгата и натиснете под нея „Знак по…“: там може да изберете знак по заглавието, по лицето, за което е книгата, или по друга част от името.
how-foreign = Пишете автора така, както е отпечатан на книгата: на руски — на руски, на латиница — на латиница. Ако не съм сигурен за нещо, ще кажа. Таблиците за една книга се сменят с бутона „Таблици“ под знака.
how-sign = Авторският знак е първата буква от фамилията на автора и число от авторските таблици: Вазов — В15. Пише се под отдела, за да се наредят книгите по азбучен ред. След З и О се пише чертичка, а Й се брои за И. Откъде е знакът на книгата, показва бутонът „Защо?“.
how-tables = Сега работя по таблици: { $name }. Друго издание може да изберете в настройките.
how-delete = Напишете „изтрий“ и автора или заглавието. Или отворете книгата в „Моите книги“ и натиснете „Изтрий“. Изтритата може да се върне.
how-mistake = Веднага след записа напишете какво не е наред: „сгреших, отдел 949.72“. По-стара книга първо намерете: „намери Талев“, натиснете номера ѝ и я поправете.
how-copies =
    Добавете броя към книгата или го изпратете веднага след нея:
    <code>Вазов Под игото 886.7 25 екз.</code>
    Всички екземпляри са с един знак, а етикет ще има за всеки.
how-volumes =
    Томовете са с общ знак, а номерът на тома се печата под него. Напишете колко са и ще предложа да запиша всеки:
    <code>Вазов Съчинения в 4 тома 886.7</code>
    Или изпратете първия с „том 1“, а после „и том 2“.
how-section = Отделът е индексът, под който книгите стоят на лавицата: 886.7, Б, 91. Напишете „отдел 886.7“ и ще записвам в него всички следващи книги. Преименуване и обединяване на отдели има в „Моите книги“; празният изчезва сам.
how-index = Изпратете книга без отдел и ще предложа до три. Или попитайте: „кой отдел е градината“, „какво е 94(497.2)“, <code>/class 886.7</code>. Това са подсказки: индексът от каталожното описание е по-сигурен. Старите индекси на книгите не ми пречат.
how-clash = Книгите на един автор са с общ знак и така трябва да бъде. Ако различни автори получат един знак, предупреждавам и предлагам как да се различат. Авторите с еднаква фамилия се различават по инициалите, затова ги пишете.
how-shelving = В отдела книгите стоят по знаци: първо буквата, после цифрите една по една (Г27, Г275, Г28). При еднакъв знак авторите със същата фамилия вървят по инициали, книгите на един автор — по азбучен ред на заглавията, томовете — по номера. Готовата подредба на отдела е в „Моите книги“.
how-file = Изпратете книгите в едно съобщение, по една на ред; на първия може да напишете „отдел 886.7“. Голям списък изпратете като файл: Excel, Word, CSV, MARC.
how-photo = Изпратете снимка на заглавната страница, на гърба ѝ или на каталожната картичка: ще прочета автора, заглавието и отдела. Може и няколко снимки наведнъж. Баркодове и гласови съобщения не чета, но текстът може да се продиктува с микрофона на клавиатурата.
how-printing = Препратете файла с етикетите там, където има принтер: натиснете го и изберете „Сподели“. При печата задайте „Действителен размер“ (100%), иначе етикетите ще се разместят.
how-relabel = Вие решавате. Ако заради знака книгата не е по азбучен ред, по-добре сменете етикета. { how-spine }
how-spine = За да има книгата ваш знак, първо я запишете или намерете, а после напишете „остави знак В14“. Същото прави бутонът „Знак от етикета“ под „Още…“.
how-price = Аз не вземам пари и не приемам плащания.
how-beyond = Това не мога. Давам авторски знаци, водя книгите с екземплярите им и печатам етикети. Заемането и читателите водете както досега.
how-privacy = Книгите ви се пазят там, където работи ботът, и няма да изчезнат. Виждате ги вие, поканените от вас колеги и администраторът на бота. На ново устройство или в изчистен браузър ги отваря връзката ви за вход или код от предишното устройство. За копие напишете „изтегли“.
how-access = Тук няма пароли. За да влезете в своята или в обща библиотека, изпратете ми кода от поканата (12 цифри) или връзката си за вход. Нов код ще ви даде колега или предишното ви устройство: /library. Оттам се изключва и загубен телефон. Ако няма с какво да влезете, връзка ще ви даде администраторът на бота. При загубен телефон или изчистен браузър книгите не се изтриват.
how-stocktake = При инвентаризация минавате покрай рафта и ми пращате какво стои на него, а аз отмятам. Накрая ще кажа какво липсва, какво не е на мястото си и какво не е записано. Един отдел: <code>/stocktake 886.7</code>
how-none-seen = В това съобщение не разпознах книга и нищо не отметнах. При инвентаризация пращайте знак, фамилия, заглавие или номер.
how-note = Пишете номера, цената или бележката заедно с книгата или веднага след нея: „инв 10234, 15 евро, дарение“.
how-merge = За да преместите цял отдел, отворете го в „Моите книги“ и го преименувайте.
ask-meant = Не съм сигурен, че разбрах, затова не промених нищо. Какво да направя?
offer-how-add = Как се записва книга
offer-setsection = Да задам отдел за купчина
offer-how-index = Кой отдел да избера
offer-find = Да видя книгите си
offer-checklabels = Да проверя знаци
offer-how-shelving = Как се подреждат книгите
offer-print = Да направя етикети
offer-how-printing = Как се печата файлът
offer-export = Да получа списък в Excel
offer-how-file = Да пратя много книги
offer-how-clash = Ако знаците съвпадат
offer-how-authors = Много автори или без автор
offer-how-volumes = Книгата е в няколко тома
offer-how-foreign = Книга на друг език
offer-how-beyond = Какво може ботът
offer-people = Колеги, друго устройство
offer-how-access = Как да вляза в библиотеката си
offer-add = Запиши: { $value }
offer-delete = Изтрий
offer-delete-all = Изтрий всички { $count } бр.
offer-write-off = Отчисли { $value } от { $count }
offer-restore = Върни
offer-store = Запиши в отдел { $value }
offer-class = Премести в { $value }
offer-whole = Без автор
offer-author = Автор „{ $value }“
offer-title = Заглавие „{ $value }“
offer-sign = Знак { $value }
offer-copies = Общо { $value } бр.
offer-note = Бележка „{ $value }“
offer-section = Следващите книги — в отдел { $value }
offer-end-section = Приключи отдела
offer-search = Намери: { $value }
offer-look-up = Знакът на: { $value }
offer-merge = Премести целия отдел { $value }
offer-editbook = Поправи
offer-showbook = Покажи
offer-locate = Къде стои книгата
offer-order = Подреди
offer-settings = Настройки
offer-help = Помощ
ask-new-title =
    { $book }
    Напишете вярното заглавие.
ask-new-author =
    { $book }
    Напишете верния автор.
propose-delete = Да изтрия ли записа?
propose-delete-all = Да изтрия ли записа с всички екземпляри ({ $count })?
propose-class = Да я преместя ли в отдел { $value }?
propose-store = Да я запиша ли в отдел { $value }?
propose-copies = Да запиша ли общо { $value } екз.?
propose-sign = Да ѝ сложа ли знак { $value }?
propose-title = Да бъде ли заглавието „{ $value }“?
propose-author = Да бъде ли авторът „{ $value }“?
propose-whole = Да я запиша ли без автор, със заглавие „{ $value }“?
propose-add = Да я запиша ли така? Още не е записана.
propose-write-off = Да отчисля ли { $count } екз. с дата { $date }?
propose-note = Да добавя ли бележка „{ $value }“?
propose-restore = Да върна ли тази изтрита книга?
talk-nothing-removed = Няма изтрити книги, няма какво да върна.

## The class of the next books, and the shelf's class

section-on = Текущ отдел: <b>{ $label }</b>. В него записвам следващите книги.
section-how = Изпращайте автор и заглавие. Отделът важи, докато не посочите друг или не прекъснете за два часа.
section-too = И следващите книги ще записвам там, докато не кажете „край на отдела“.
section-off = Вече няма текущ отдел. За да запиша книга, пишете отдела заедно с нея.
ask-section = В кой отдел да записвам следващите книги? Напишете го, например 886.7.
ask-list-class = В кой отдел да ги запиша? Напишете го.
ask-shelf = Вече имате отдел { $label }. В него ли да нареждам такива книги?
shelf-agreed = Запомних: книгите с такива индекси нареждам в { $label }.
shelf-declined = Запомних: такива индекси не съкращавам до { $label }.

## Suggested classes, and a misspelt author

note-spelling-guess = Може би авторът е { $detail }? Тогава знакът е друг.
doubt-own-spelling = Вече имате книга с това заглавие и авторът там е { $author }, знак { $sign }. Да няма грешка?
remark-spelling = може би { $author }: тогава { $sign }
card-which-class = В кой отдел? Изберете или напишете.
card-no-suggestion = Не мога да подскажа отдел: изпратете го или попитайте по тема, например „кой отдел е градината“.
photo-suggested = Изберете подходящия и ще я запиша.
button-other-class = Друг отдел…
button-move-to = Премести в { $label }
button-for-book = ← „{ $book }“
button-class-books = Книги в { $label } · { $count }
class-contradicted = Проверете отдела: { $author } е „{ $name }“, обикновено { $label }.
scheme-bbk = ББК
scheme-udc = УДК
genre-prose = проза
genre-poetry = поезия
genre-drama = пиеси
genre-children = за деца
class-is = <code>{ $label }</code> — { $name } (≈ { $other })
class-is-under = <code>{ $label }</code> е част от { $broader } — { $name } (≈ { $other }). По-точно не знам.
class-today = Днес се пише: { $labels }. Не е нужно да сменяте стария индекс заради мен.
class-also = Пише се и така: { $labels }
class-unknown = Индекс { $label } го няма в моите таблици. Можете да записвате книги в него.
class-for = За „{ $words }“ най-вероятно:
class-not-found = Не мога да подскажа отдел за „{ $words }“. Кажете темата с други думи.
history-related = В заглавията няма „{ $query }“, но имате тези отдели:
ask-list-guesses = Отделите с „?“ са мои предположения. Приемете ги или напишете един отдел за всички.
take-guesses = Или приемете моите предположения за отделите ({ $count }). Те са в последната колона: прегледайте ги, има и грешки.
button-all-guesses = Приеми всички предположения · { $count }
button-guesses = Приеми по отдели…
guesses-by-class = Натиснете отдел и ще запиша книгите, които съм отнесъл към него.
take-left = Останалите книги от файла не са записани: { $count }.
button-take-rest = Запиши останалите…
column-guess = Предполагаем отдел

## Editions and book types

edition-ru = Хавкина, съвременни
edition-ru-1948 = Хавкина, 1948
edition-bg-1981 = Народна библиотека, 1981
edition-uk = Украйна, по Хавкина
edition-uk-2023 = Украйна, 2023
edition-ties = Само при съвпадащи знаци
edition-short-ru = Хавкина
edition-short-ru-1948 = 1948 г.
edition-short-bg-1981 = 1981 г.
edition-short-uk = Украйна
edition-short-uk-2023 = Укр. 2023
type-author = автор
type-title = заглавие
type-corporate = колектив
type-biography = лице
type-classic = класик
type-long-author = По автор
type-long-title = По заглавие
type-long-corporate = Колективен автор
type-long-biography = Биография: по лицето
type-long-classic = Класик на марксизма
choose-edition = По кои таблици да е знакът?
choose-type = По коя дума да се нареди книгата?
table-needed =
    Нямам украинските таблици от 2023 г.: номерата в тях са други, а аз не гадая.
    Използвайте украинските знаци по Хавкина или изпратете своя екземпляр от таблиците: /table

## A book

card-row = По таблицата: { $syllable } — { $number }.
card-stored = Записана е.
card-corrected = Поправено.
card-in-stock = Имате тази книга.
card-in-section = Записана е в текущия отдел { $label }.
card-shelved = Поискахте такива книги да стоят в { $label }, затова не е в { $index }.
card-has-it = Вече имате: { $book }
card-stored-fiction = Записана без индекс.
card-not-stored = Не е записана.
card-send-class = За да я запиша, изпратете отдела.
card-no-title = Това е само знакът. За да запиша книгата, изпратете я със заглавието.
card-place-left = На лавицата е след { $sign } { $name }{ $stop }
card-place-right = На лавицата е преди { $sign } { $name }{ $stop }
card-biography = Ако е биография, знакът е по лицето, за което е книгата.
doubt-which-author = Не съм сигурен кой е авторът: { $word } или { $other }.
doubt-is-author = Не съм сигурен, че „{ $word }“ е автор. Ако няма автор, знакът е по думата „{ $other }“.
doubt-no-author = Не виждам автор и давам знак по думата „{ $word }“. Или авторът е { $other }?
doubt-which-class = Не съм сигурен кой е отделът: { $label } или { $other }.
ask-author = Кой е авторът? От това зависи знакът. Засега не записвам.
card-copies = { $count ->
    [one] { $count } екземпляр.
   *[other] { $count } екземпляра.
}
card-left = Вляво на лавицата: { $book }
side-left = (вляво)
card-right = Вдясно на лавицата: { $book }
side-right = (вдясно)
card-was = Предишен знак: { $sign }.
card-was-author = Предишен автор: „{ $text }“.
card-was-authorless = Преди нямаше автор.
card-was-title = Предишно заглавие: „{ $text }“.
card-was-class = Предишен отдел: { $label }.
card-was-copies = Предишен брой екземпляри: { $count }.
card-volumes = Томовете са няколко, а записът и етикетът са един. Да запиша ли всеки том отделно?
batch-volumes = Сега всеки том има свой запис, общо { $count }.
card-unshelved = Книгата е извадена оттам.
edit-copies-stay = Преди поправката в съобщението имаше книга, която вече имате. Ако сте я отчели като екземпляр, той остава:
card-differs = По таблицата знакът е друг: { $sign }.
card-elsewhere = Авторът има книга с друг знак: { $book }
card-note = Бележка: { $text }
card-was-note = Предишна бележка: „{ $text }“.
card-was-noteless = Преди нямаше бележка.
card-alone = В този отдел няма други книги.
sign-unchanged = Знакът остава същият.
removed = Записът е изтрит: { $book } ({ $label }).
removed-marks-stay = Знаците на съседните книги не се променят:
no-class = без индекс
and-more = …и още { $count }
ask-subject = За кого е книгата „{ $book }“? Напишете фамилията, например: Левски, В.
ask-initials =
    { $book }
    Напишете инициалите на автора, например: Н. А.
ask-class =
    { $book }
    Напишете отдела, например 91. Име с думи сложете в кавички.
ask-correction =
    Какво да поправя? Напишете верния автор, заглавие или отдел. Сега е записано:
    <code>{ $fields }</code>
edit-forgotten = Вече не помня това съобщение, затова не променям нищо. Изпратете го отново или намерете книгата: /history
ask-sign =
    { $book }
    Сега знакът е { $sign }. Напишете този, който трябва да е на етикета.
ask-copies =
    { $book }
    Колко са всички екземпляри? Записани: { $count }. Напишете число.
bad-answer = „{ $text }“ не става за отговор. Отговорете пак или напишете „отказ“.
copies-out-of-range = Екземплярите може да са от 1 до { $most }.
not-a-sign = „{ $text }“ не прилича на знак: трябват буква и две или три цифри.

## How a sign was made

why-edition = Таблици: { $name }.
why-no-table = Вече нямам таблицата, по която е даден знакът. Самият знак е запазен.
why-mark-namesake = „{ $mark }“ е инициал и различава от автор със същата фамилия.
why-mark-same-author = „{ $mark }“ е знак на произведението, по заглавието.
why-mark-same-first-word = „{ $mark }“ е от първата несъвпадаща дума в заглавието.
why-mark-same-first-word-body = „{ $mark }“ е от първата несъвпадаща дума в името на колектива.
rule = (правило { $number })
rule-of = ({ $edition }: правило { $number })
note-author = Знакът е по фамилията на автора: { $word }.
note-first-author = Знакът е по първия от авторите: { $word }.
note-many-authors = Авторите са повече от трима ({ $detail }), затова знакът е по заглавието.
note-et-al = Не е ясно колко са авторите. Ако са над трима, знакът е по заглавието.
note-editor = Редакторът и съставителят не са автори: такава книга се нарежда по заглавието.
note-surname-guess = Предполагам, че фамилията е { $word }.
note-author-guess = Не съм сигурен кой е авторът. Давам знак по думата „{ $word }“.
note-class-guess = Не съм сигурен дали „{ $detail }“ е отдел.
note-printed-differs = В книгата е посочен знак { $detail }, а по таблицата излиза този. Проверете.
note-pseudonym = Псевдоним, който не прилича на име, се нарежда по първата дума.
note-double-surname = От двойната фамилия { $detail } се взема първата част.
note-particle = Частицата се чете слято с фамилията: { $detail }.
note-title = Знакът е по първата дума от заглавието: { $word }.
note-title-name = Заглавието прилича на име на човек, затова знакът е по фамилията: { $word }.
note-numeral = Числото { $detail } чета с думи, първата е „{ $word }“.
note-corporate = Знакът е по първата дума от името на колектива: { $word }.
note-classic = В отдела на класика знакът е по заглавието.
note-volume-sign = В събраните съчинения на класик вместо знак се пише номерът на тома.
note-biography = Биографията се нарежда по фамилията на лицето: { $word }.
note-subject-guess = Предполагам, че книгата е за { $word }.
note-biographer = „{ $detail }“ е първата буква от фамилията на биографа.
note-alias = По вашия списък „{ $detail }“ се нарежда като „{ $word }“.
note-apostrophe-hard = Апострофът се чете като ъ.
note-apostrophe-ignored = Апострофът не се взема под внимание.
note-old-spelling = Старото изписване „{ $detail }“ се чете по новия правопис.
note-russian-spelling = „{ $detail }“ се чете като „{ $word }“.
note-short-i = Й се приравнява към И.
note-ukrainian-letters = В таблицата на Хавкина украинските букви се търсят така: { $detail }.
note-nearest-letter = Такава буква няма в таблицата, взета е най-близката: { $detail }.
note-by-analogy = В моето копие на таблиците липсва буквата { $detail }: номерът е по аналогия.
note-bare-letter = За { $detail } няма таблица, затова знакът е само буквата.
note-letter-eleven = Думите с { $detail } винаги получават числото 11.
note-row = Думата започва със съчетанието „{ $detail }“ от таблицата.
note-previous-row = Взема се най-близкото предходно по азбучен ред съчетание: „{ $detail }“.
note-own-table = Редът е от заредената таблица.
note-gap = В заредената таблица след { $detail } липсват редове: сверете с печатните таблици.
note-other-reading = В някои издания на таблицата на този ред стои „{ $detail }“: сверете с печатните таблици.
note-holder = Това е персонален знак: { $detail }
note-holder-assumed = Приемам, че е { $detail } За автор със същата фамилия добавете инициали.
note-zero = Без нулата това е персонален знак ({ $detail }), затова на другите се добавя 0.
note-zero-off = Знакът на този ред е персонален ({ $detail }), но сте избрали да не се добавя 0.
note-personal-row = Това е ред на персонален знак ({ $detail }), а четвърта цифра в таблиците няма.
note-hyphen = След { $detail } се пише чертичка, за да не се смеси с цифра.
note-latin-sign = Книгите на латиница са в края на отдела със знак +Л.
note-cutter-sanborn = Това е номер по Кътър–Санборн, а не по латинската таблица на Хавкина.
note-volume = Номерът на тома ({ $detail }) се пише под знака.
note-edition-mark = Номерът на изданието ({ $detail }) се пише горе.

## Collisions

collision-copy = Тази книга вече я имате, знакът е същият.
ask-copy = Постъпили ли са още екземпляри?
twin-unchanged = Записът, който променяхте, засега остава същият.
twins-which = Тези книги вече ги имате. Ако някоя от тях всъщност е друга, натиснете номера ѝ и ще я запиша отделно.
twins-more = Ако книгата не е тук, изпратете я в отделно съобщение.
collision-twice = Същата книга вече е записана в отдела. Излишният запис може да се изтрие.
collision-same-author = { $count ->
    [one] Авторът има тук още { $count } книга.
   *[other] Авторът има тук още { $count } книги.
}
collision-namesake = ⚠ Знакът { $sign } в този отдел е и на автор със същата фамилия:
collision-same-first-word = ⚠ Със знак { $sign } вече има книга със същата първа дума:
collision-other-word = ⚠ Знакът { $sign } в този отдел е и на друга книга:
collision-same-serial = ⚠ Номерът { $sign } в този отдел е и на друга книга:
collision-left = Същият знак имат и други книги в отдела; решено е да остане така.
collision-settled = Буквата след числото я отличава от книгите със същия номер.
remedy-namesake = Може да се различат с инициал: <b>{ $sign }</b>.
remedy-other-word = По вашата трицифрена таблица: <b>{ $sign }</b>.
remedy-same-author = Може да се добави знак на произведението: <b>{ $sign }</b>.
remedy-same-first-word = Може да се различат с буква: <b>{ $sign }</b>.
remedy-same-serial = Може да се вземе следващият свободен: <b>{ $sign }</b>.
remedy-relabel-it = Предишната книга ще трябва да се пресигнира: { $sign }.
remedy-relabel = { $count ->
    [one] Ще трябва да се пресигнира { $count } предишна книга.
   *[other] Ще трябва да се пресигнират { $count } предишни книги.
}
remedy-initials = За да се различат авторите, трябват още инициали.
remedy-none = По заглавието не се различават: задайте знак сами или оставете така.
remedy-order = На лавицата първо { $first }, после { $second }
remedy-shared = По правилата и двете запазват знака.
remedy-third-digit = Оставете така или въведете собствен знак с трета цифра от трицифрените таблици.
relabel-now = { $count ->
    [one] Пресигнирайте { $count } книга:
   *[other] Пресигнирайте { $count } книги:
}

## Buttons

button-edition = Таблици: { $name }
button-type = Знак по: { $name }
button-why = Защо?
button-undo = Отмени
button-rest = Още…
button-store = Запиши…
button-confirm = ✓ Запиши
button-mend = Поправи…
button-field-author = Автор
button-field-title = Заглавие
button-field-class = Отдел
button-other-author = Друг автор…
button-authorless = Няма автор
button-do-not-store = Не записвай
button-next-photo = Покажи следващата
button-undo-change = ↩ Върни както беше
button-other-buttons = Други бутони → { $page }/{ $pages }
button-back = ‹ Назад
button-cancel = Отказ
button-make-default = Винаги по тези таблици
button-use-edition = Избери: { $edition }
button-load-table = Изпрати таблица
button-take = Приеми { $sign }
button-relabel = Пресигнирай
button-leave = Остави така
button-own-sign = Собствен знак
button-namesake = Това е друг автор
button-initials = Инициали: { $book }
button-count-copy = Още един екземпляр
button-another = Това е друга книга
button-another-named = Това е друга книга: { $book }
button-twins = Това са други книги…
button-more-copies = Това са още екземпляри: +{ $count }
button-join = Събери екземплярите
button-into = В { $label }
button-into-fiction = Худ. лит. без индекс
button-subject = Книгата е за друг
button-biography = Това е биография: { $name }
button-no-zero = Без 0 занапред
button-edition-mark = Посочи изданието: { $number }
button-no-edition-mark = Без номер на изданието ({ $number })
button-is-class = { $text } е отдел
button-not-class = { $text } не е отдел
button-swap = Автор ⇄ заглавие → { $sign }
button-no-author = Без автор: { $word } → { $sign }
button-correct = Поправи текста
button-move = В друг отдел
button-spine = Знак от етикета
button-remove = Изтрий
button-restore = Върни
button-fewer = − екземпляр
button-more = + екземпляр
button-copies = Екземпляри…
button-volumes = Запиши по томове ({ $count })
button-card = ‹ Към знака
button-to-class = Отдел { $label }
button-classes = ‹ Всички отдели
button-rename = Преименувай отдела
button-merge = Обедини
button-unsettled = ⚠ Съвпадащи знаци
button-undo-all = Отмени всичко
button-show-books = Отвори книгите
button-order = Подредба на лавицата
button-sign-anyway = Това е заглавие на книга
button-yes = Да
button-no = Не
button-just-one = Отчисли само един
button-end-section = Приключи отдела
button-move-it = Премести в { $label }: { $book }
button-move-all = Премести в { $label } последния списък ({ $count })
button-shelve = Да, в { $label }
button-own-index = Не, отделно
button-merge-rest = Премести и другите от { $label } ({ $count })
button-ask-shelves = Питай отново за дългите индекси
button-add-copies = Добави { $count }, общо { $total }
button-copies-in-all = Общо са { $count }
button-aliases = Две изписвания
button-own-table = Собствена таблица
button-remove-table = Махни: { $edition }
button-forget = Да, изтрий всичко
button-forget-me = Да, изтрий данните ми
button-take-in = { $count ->
    [one] Запиши { $count } книга
   *[other] Запиши { $count } книги
}
button-columns = Грешни колони
button-preview = Проверка по редове
button-wrong-file = Грешен файл
button-read-anyway = Прочети го все пак
button-not-on-spines = Знаците още не са на книгите
button-on-spines = Знаците вече са на книгите
button-undo-stored = Отмени записването им
button-surname-first = Не, фамилията е пред името
button-surname-last = Не, фамилията е след името
button-title-first = Не, първо е заглавието
button-title-last = Не, първо е авторът
button-heading-classes = Вземи отделите от подзаглавията
button-no-heading-classes = Не, подзаглавията не са отдели
button-books-only = Пропускай подзаглавия и сборове
button-every-row = Не, и това са книги
button-no-column = Няма такава колона
button-sign-file = Готово, определи знаците
button-labels = Етикети
button-unprinted = Още неотпечатани: { $count }
button-of-class = Цял отдел…
button-of-book = Само: { $book }
button-of-file = Файл { $name }
button-start-cell = Започни от клетка: { $cell }
button-print = Направи PDF за печат
button-unprint = Не можах да отпечатам
toast-done = Готово
toast-already = Това вече е направено
toast-left = Остава както е
toast-changed = Оттогава записът се е променил. Не променям нищо, вижте отново
toast-photo-changed = Вече поправихте тази книга. Ето каква е сега.
toast-gone = Този запис вече го няма или не е ваш
toast-removed = Тази книга вече е изтрита
toast-not-stored = Тази книга не е записана
toast-too-many-copies = В един запис не може да има над 999 екземпляра
toast-default = Вашите таблици вече са: { $name }
toast-no-zero = Вече не добавям 0. Връща се от /settings
toast-merged = Обединено. Нови съвпадения на знаци: { $count }

## Many books in one message

batch-stored = { $count ->
    [one] Записана е { $count } книга.
   *[other] Записани са { $count } книги.
}
batch-removed = { $count ->
    [one] Изтрит е { $count } запис.
   *[other] Изтрити са { $count } записа.
}
batch-altered = Променени записи: { $count }.
batch-unchanged = В записите нищо не е променено.
batch-twins = Вече ги има, не са записани: { $count }.
batch-passed-over = Променени оттогава и оставени както са: { $count }.
batch-classless = Без отдел, незаписани: { $count }.
batch-unsure = Незаписани, с „?“: { $count }. Изпратете ги поотделно.
batch-failed = Неразбрани редове: { $count }.
batch-skipped = Пропуснах реда „{ $text }“: не прилича на книга.
batch-clashes = Съвпадения на знаци: { $count }.
remark-guess = вероятно по „{ $word }“
remark-unsure = не е ясно кой е авторът
remark-copy = вече я има
remark-shelved = вместо { $index }
remark-removed = записът е изтрит
remark-not-stored = не е записана
remark-same-author = същият автор
remark-namesake = ⚠ същата фамилия
remark-same-first-word = ⚠ същата първа дума
remark-same-serial = ⚠ номерът е зает
remark-other-word = ⚠ знакът е зает

## Checking a label and a shelf

check-help =
    Изпратете фамилиите и знаците от етикетите, по една книга на ред:
    <code>Вазов В15
    Талев Т25</code>
    Ако изпратите само знаци, ще проверя подредбата им.
check-no-sign = В „{ $text }“ не виждам знак.
check-no-name = ? { $text }: без фамилия не мога да проверя.
check-unsigned = ? { $text }: не виждам знак.
checked-right = Верни: { $count }.
checked-wrong = Грешни: { $count }.
checked-unchecked = Непроверени: { $count }.
check-right = ✓ <code>{ $sign }</code> е верен за „{ $word }“.
check-wrong = ✗ Трябва <code>{ $sign }</code>, а не { $label } („{ $word }“).
check-differs = По Хавкина излиза <code>{ $sign }</code>, а не { $label } („{ $word }“).
verdict-personal = На ред с персонален знак е вярно и с 0, и без нея.
verdict-third-digit = Първите две цифри са верни; третата е от трицифрени таблици и не я проверявам.
verdict-reading = Вярно, ако редната дума е „{ $detail }“.
verdict-prefix = Изглежда, че е взето „{ $detail }“, с което думата започва, а трябва най-близкото по азбучен ред.
verdict-swapped = Изглежда, че цифрите са разменени.
verdict-neighbour = Изглежда, че е погледнат близък ред: { $label } е „{ $detail }“.
verdict-by-title = Такъв знак се получава по заглавието.
verdict-by-author = Такъв знак се получава по първия автор.
verdict-by-subject = Такъв знак се получава, ако книгата се нареди като биография.
verdict-other-edition = Такъв знак дават други таблици: { $detail }.
verdict-renumbered = Може би { $label } е от таблиците от 2023 г.: номерата в тях са други и не мога да проверя по тях.
verdict-letter = Грешна буква: знакът трябва да започва с { $detail }.
verdict-other-row = { $label } е за съчетанието „{ $detail }“.
verdict-no-row = Ред { $label } няма в моите таблици.
span = <b>{ $sign }</b>: думите от „{ $start }“ до „{ $end }“ (без „{ $end }“).
span-last = <b>{ $sign }</b>: думите от „{ $start }“ до края на буквата.
span-holder = Знакът е персонален ({ $holder }); другите думи го получават с 0.
span-third-digit = Това е по първите две цифри; третата е от трицифрени таблици.
span-serial = <b>+Л</b>: книги на латиница, в края на отдела.
span-none = Ред { $sign } няма в таблиците ({ $edition }).
span-books = { $count ->
    [0] Нямате книги с този знак.
    [one] С този знак имате { $count } книга:
   *[other] С този знак имате { $count } книги:
}
order-help =
    Изпратете знаците или сигнатурите, както са на лавицата, поне две:
    <code>Г28, Г27, Г275</code>
order-right = ✓ Подредбата е вярна.
order-so = На лавицата стоят така:
order-unplaced = { $count ->
    [one] ⚠ В { $count } ред не виждам знак и мястото му не е проверено.
   *[other] ⚠ В { $count } реда не виждам знак и мястото им не е проверено.
}
order-of-the-rest = Останалите са подредени:
order-move = { $count ->
    [one] Преместете { $count } книга. Вярната подредба:
   *[other] Преместете { $count } книги. Вярната подредба:
}
order-first = в началото
order-after = сложете след { $other }

## History

history-empty = Още няма записани книги.
history-overview =
    Книги: { $books }, екземпляри: { $copies }, отдели: { $classes }.
    Изберете отдел или напишете какво да намеря: <code>намери Вазов</code>
history-class = { $count ->
    [one] <b>{ $label }</b>: { $count } книга
   *[other] <b>{ $label }</b>: { $count } книги
}
history-found = { $count ->
    [0] За „{ $query }“ няма нищо.
    [one] „{ $query }“: { $count } книга
   *[other] „{ $query }“: { $count } книги
}
history-unsettled = { $count ->
    [0] Няма нерешени съвпадения.
   *[other] Нерешени съвпадения: { $count }
}
history-page = Стр. { $page } от { $pages }.
history-tap = Натиснете номер, за да отворите книгата.
ask-rename = Как да се казва отдел { $label }? Ако вече има такъв, ще предложа да се обединят. Име с думи сложете в кавички.
ask-merge = { $count ->
    [one] Отдел { $target } вече съществува. Да преместя ли в него { $count } книга от { $source }? Знаците няма да се променят.
   *[other] Отдел { $target } вече съществува. Да преместя ли в него { $count } книги от { $source }? Знаците няма да се променят.
}
merge-copies = Ако една и съща книга я има и в двата, екземплярите ѝ ще се съберат.
class-renamed = Отдел { $old } вече се казва { $new }.
class-merged = Книгите от { $old } са преместени в { $new }.
class-joined = Станаха екземпляри на същите книги: { $count }.
class-empty = В отдел { $label } вече няма книги. Изберете друг: /history
no-such-class = Нямате такъв отдел.
export-xlsx = { $count ->
    [one] { $count } книга. Това е и резервно копие: от този файл мога да ги възстановя.
   *[other] { $count } книги. Това е и резервно копие: от този файл мога да ги възстановя.
}
export-csv = { $count ->
    [one] { $count } книга във формат CSV.
   *[other] { $count } книги във формат CSV.
}
forget-ask = Да изтрия ли всичките ви книги (екземпляри: { $count }), файлове, таблици и настройки? Няма да могат да се върнат. За копие: /export
forget-ask-shared = Да изтрия ли данните за вас: име, устройства, разговор и файлове? Книгите няма да се изтрият: остават при колегите ви, а вие губите достъп до тях. За копие: /export
forget-again = Засега нищо не е изтрито: от въпроса е минало време или в библиотеката нещо се е променило.
forget-done = Всичко е изтрито.
forget-done-shared = Данните за вас са изтрити. Книгите останаха при колегите ви.
forget-cancelled = Нищо не е изтрито.

## Copies, write-offs and the inventory book

copies-count = { $count } екз.
copies-came = постъпване { $date }
copies-printing = изд. { $text }
copies-gone = отчислено { $date }
copies-in-all = Общо екземпляри: { $count }.
card-was-details = Беше: { $text }.
card-written-off = Всички екземпляри са отчислени. Книгата остава в инвентарната книга.
card-others-stay = Вашите екземпляри са премахнати. Останалите са записани или отчислени по-късно и остават.
toast-written-off = Тази книга е отчислена
remark-gone = отчислена
nothing-changed = Нищо не съм променил.
ask-number =
    { $book }
    Напишете инвентарния номер. Може с цена и дата: <code>10234, 15 евро, дарение</code>
ask-price =
    { $book }
    Напишете цената на един екземпляр: <code>15</code> или <code>12,50</code>
ask-number-again = Засега това е в бележката. Напишете верния инвентарен номер.
ask-price-again = Засега това е в бележката. Напишете цената на един екземпляр.
unread-number = Не разчетох инвентарния номер: „{ $text }“.
unread-price = Не разчетох цената: „{ $text }“.
unread-date = Няма такава дата или още не е настъпила: „{ $text }“.
unread-kept = Тези думи са оставени в бележките на книгите.
number-taken = № { $numbers } вече е зает: { $book }.
number-withheld = Без този номер: { $book }.
numbers-more-taken = Още заети номера: { $count }. Те са в бележките на книгите със знак „?“.
numbers-given = Дадени номера: { $numbers }.
ask-whose-number = Вече е записан № { $own }. № { $new } са още екземпляри или поправка?
hint-renumber = За поправка напишете: <code>номер не { $old }, а { $new }</code>
ask-copy-details = Сега изпратихте: { $text }. Нови екземпляри ли са?
twin-known-copies = Изпратихте: { $text }. Този номер вече е записан, нищо не съм променил.
ask-write-off = Колко екземпляра да отчисля? Може с причина: <code>3, изгубени</code>
ask-write-off-numbers = Кои номера да отчисля? Тази книга има: { $numbers }
write-off-done = Отчислено на { $date }: { $count } екз.
write-off-reason = Причина: { $text }.
write-off-leaves = остатък { $count }
write-off-left = остатък { $count }
write-off-unknown = № { $numbers } не е записан при вас. Нищо не съм отчислил.
write-off-already = № { $number } вече е отчислен на { $date }. Нищо не съм променил.
write-off-too-many = Не мога да отчисля { $count }: книгата има само { $copies } екз.
numbering-on = На всеки нов екземпляр давам инвентарен номер. Следващият: <b>{ $number }</b>.
numbering-off = Сега записвам само инвентарните номера, които посочите. Мога и сам да ги давам.
numbering-on-labels = Номерът се печата на етикета.
ask-last-number = За да продължа инвентарната ви книга, напишете последния зает номер в нея.
count-on_hand = Във фонда сега
count-arrived = Постъпили
count-written_off = Отчислени
count-since = от { $date }
count-until = до { $date }
count-ever = за цялото време
count-class = в отдел { $label } с подотделите
count-query = по думите „{ $text }“
count-total = { $copies } екз., заглавия: { $books }.
count-worth = Сума: { $sum }.
count-unpriced = Без цена, не влизат в сумата: { $count } екз.
count-by-entry = { $count } екз. нямат дата на постъпване, броих по деня на записване.
count-undated = Не броих { $count } екз.: не знам точната им дата.
count-unheeded = Не мога да броя по условието „{ $text }“. Ето броя без него.
command-inventory = Инвентарна книга
inventory-sent = Инвентарна книга за печат на A4: екземпляри, отчисления за акт и общи числа. Това е работна таблица, а не утвърден формуляр.
inventory-in-notes = Книги, чийто номер, цена или източник са само в бележката: { $count }. Да ги преместя ли в колоните им? Може да се отмени.
inventory-heading = { $title } към { $date }. Работна таблица, не е утвърден формуляр
inventory-copies = Инвентарна книга
inventory-write-offs = Отчисления
inventory-totals = Общо
inventory-date = Дата
inventory-number = Инв. номер
inventory-book = Автор и заглавие
inventory-year = Год.
inventory-price = Цена
inventory-call-number = Сигнатура
inventory-note = Забележка
inventory-gone = Отчислено
inventory-count = Екз.
inventory-sum = Сума
inventory-reason = Причина
inventory-division = Отдел
inventory-titles = Заглавия във фонда
inventory-arrived = Постъпили
inventory-on-hand = Във фонда
inventory-unpriced = От тях без цена
inventory-total = Всичко
inventory-day-total = Общо за { $date }
file-too-many-copies = Екземплярите са над { $detail }: толкова редове не се побират в един файл. Изтеглете книгите: /export.
button-number-price = Номер, цена…
button-write-off = Отчисли…
button-write-off-all = Отчисли всички { $count }
button-reinstate = Върни във фонда
button-renumber = Поправи номера
button-same-copies = Същите екземпляри са, допълни
button-from-note = От бележката: { $text }
button-from-notes = Премести от бележките
button-end-numbering = Не давай номера
button-numbers-on-labels = Печатай номера на етикета
button-numbers-off-labels = Не печатай номера на етикета
offer-details = { $value }
propose-details = Да запиша ли: { $value }?
offer-writeoff = Отчисли
offer-write-off-numbers = Отчисли № { $value }
offer-count = Преброй екземплярите
offer-inventory = Да получа инвентарната книга
offer-numbering = Инвентарни номера
offer-numbers-from = Давай на новите екземпляри номера от { $value }
offer-numbers-end = Не давай повече номера
offer-numbers-on-labels = Печатай номера на етикета
offer-numbers-off-labels = Не печатай номера на етикета
copies-each = по { $price }
copies-partly-priced = { $price }, но не за всички
copies-unnumbered = без номер: { $count }
copies-price = цена { $price }
copies-then-in-all = общо стават { $count } екз.
card-gone = Отчислени: { $count } екз.
card-back = Отчисляването е отменено: { $count } екз.
propose-numbers-from = Последният зает номер е { $last }. Да давам ли на новите екземпляри номера от { $first }?
ask-date-again = Засега това е в бележката. Датата може да изпратите така: <code>постъпила 12.11.2025</code>

## Colleagues and devices

library = <b>Вашата библиотека</b>. Книги: { $count }.
library-alone = Поканете колега и книгите ще станат общи: ще забележа съвпадащи знаци, който и да ги е записал.
member-you = (вие)
member-founder = основател
member-since = от { $day }
member-unnamed = Без име
ask-name = Как да ви наричам? Това име виждат само колегите ви.
invitation-colleague = Дайте този код на колегата си. Нека ми го изпрати като съобщение от своето устройство:
invitation-device = Отворете бота на другото си устройство и изпратете оттам този код. Не го давайте на никого:
invitation-terms = Кодът важи { $minutes } минути и само веднъж.
invitation-link = Вместо кода може да се отвори връзката:
ask-who-parts = Кого да премахна от библиотеката?
ask-dismiss = Да премахна ли от библиотеката: { $name }? Всички книги остават при вас. Връщането става само с нова покана.
ask-leave = Напускате ли библиотеката? Всички книги, и вашите, остават при колегите, а вие започвате с празна. За копие: /export
library-left = Напуснахте общата библиотека. Сега имате своя, празна.
library-dismissed = Готово: този човек вече няма достъп до книгите ви.
library-you-were-dismissed = Основателят ви премахна от общата библиотека. Вече не виждате книгите ѝ и не сверявам знаците с тях.
devices = <b>Вашите устройства</b>
device-this = (сега сте тук)
devices-only-one = Това е единственият ви вход. Ще можете да излезете оттук, когато имате друг.
ask-detach = Да изключа ли устройството „{ $name }“ ({ $times })? Книгите остават.
ask-sign-out = Излизате ли от това устройство? Книгите остават, но ще стигнете до тях само от друго устройство или с връзката за вход.
signed-out = Излязохте. На това устройство книгите ви вече не се виждат.
key-reminder = Ако изчистите браузъра, губите достъп до книгите.
key-given = Вашата връзка за вход. Тя отваря книгите ви дори след изчистване на браузъра:
key-terms = Запазете я сега: изпратете си я или я запишете. После няма да мога да я покажа. Не я давайте на никого: за колега има покана.
ask-new-key = Вече имате връзка за вход, но не мога да я покажа отново. Да дам ли нова? Старата ще спре да работи.
join-unknown = Този код не става. Проверете цифрите: трябва да са 12. Кодът важи { $minutes } минути и само веднъж, така че може да трябва нов.
join-unknown-link = Тази връзка за вход не става: непълна е, изтекла е или е заменена с нова. Връзка от месинджъра вземете отново оттам. Ще влезете и с код от друго ваше устройство, с покана от колега или с нова връзка от администратора на бота.
join-wait = Твърде много опити. Изпратете кода след 15 минути.
join-already = Вече сте в тази библиотека.
join-full = В една библиотека може да има най-много { $count } души и места вече няма.
join-ask = Влизате ли в общата библиотека? Кани ви: { $name }. Книги в нея: { $count }.
join-ask-personal = Влизате ли в онази библиотека? Книги в нея: { $count }. Чий е входът: { $name }.
join-books-go = Вашите книги ({ $count }) ще минат в нея със знаците си, а съвпаденията ще отбележа. После не могат да се разделят. За копие: /export
join-shared = Някои от книгите ви ({ $count }) вече са записани там. Същите екземпляри ли са, или други?
join-leaving = Ще напуснете сегашната си библиотека. Книгите ѝ остават при колегите.
join-device = Влиза само това устройство. До сегашните книги ще стигате от другите си устройства или със старата връзка за вход.
join-or-device = Или влезте само с това устройство: тогава книгите ви остават, където са.
join-done = Вече сте в общата библиотека. Книги в нея: { $count }. Кой работи в нея: /library
join-done-personal = Влязохте. Книги в библиотеката ви: { $count }.
join-edition = Таблици: { $name }.
join-name = Натиснете бутона и напишете името си, за да ви познаят колегите.
join-were-shared = Книги, които вече бяха там: { $count }.
button-invite = Покани колега
button-devices = Моите устройства
button-name = Моето име
button-leave-library = Напусни библиотеката
button-dismiss = Премахни…
button-add-device = Добави още едно
button-key = Връзка за вход
button-new-key = Да, дай нова
button-detach = Изключи { $number }
button-sign-out = Излез оттук
button-enter = Да, влез
button-enter-merge = Да, обедини книгите
button-enter-same = Обедини: същите са
button-enter-adding = Обедини: други са
button-enter-device = Влез само с това устройство
toast-founder-only = Това може само основателят на библиотеката
toast-alone = Освен вас в библиотеката няма никого
toast-last-device = Това е единственият ви вход и не може да се изключи
toast-disconnected = Нищо не е записано: това устройство е изключено от библиотеката
device-times = свързано на { $since }, последно влизане { $seen }
device-disconnected = Изключено е устройството „{ $name }“ ({ $times }).
device-was-disconnected = Това устройство е изключено от библиотеката. Книгите ѝ са запазени, но тук не се виждат и нови не записвам. За да се върнете, изпратете код от друго свое устройство или връзката за вход.
button-begin-anew = Започни нова библиотека
begun-anew = Сега тук имате своя библиотека, засега празна.
key-may-be-kept = На устройството може да е останала връзката ви за вход. Ако го ползват и други, първо вземете нова: старата ще спре да работи.
button-renew-key = Първо нова връзка
key-still-signed-in = ⚠ Още не сте излезли.
button-saved-sign-out = Запазих връзката, излез
key-may-be-known = С вашата връзка за вход все още може да се влезе. Ако може да е останала там, сменете я.
button-replace-key = Смени връзката
button-as-owner = Това съм аз. { $label }
library-your-own-now = Новите книги записвам във ваша собствена, отделна.
library-founders-role = Само основателят може да премахва хора. Той сам предава ролята си, а ако не влиза { $days } дни, може да я поеме всеки участник. Загубен вход на основателя връща администраторът.
button-pass-role = Предай ролята на основател…
button-take-role = Стани основател…
ask-who-founds = На кого да предам ролята на основател?
ask-pass-role = Да направя ли основател: { $name }? Вие оставате в библиотеката, но само новият основател ще може да премахва хора от нея.
ask-take-role = Ставате ли основател? Досегашният, { $name }, остава участник и ще можете да го премахнете.
founder-idle = Основателят не е влизал от { $day }. Можете да поемете ролята му.
ask-leave-closed = Напускате ли библиотеката? Всички книги, и вашите, остават при колегите. Този сайт работи с покани: без нова няма да можете да го ползвате. За копие: /export
library-left-closed = Напуснахте библиотеката. Можете да се върнете с нова покана.
join-as-her = ⚠ Това е личен вход, а не покана: ще станете този човек, с неговото име и права. Влизайте само ако е ваш.
join-done-by-link = Това е лична връзка: работите от името на собственика ѝ. За колега има покана.
button-enter-colleague = Колега съм, добавете ме
button-open-page = Отвори като таблица в браузъра
page-link-given = Вашите книги в браузъра:
page-link-terms = Връзката важи { $minutes } минути и само веднъж. Не я препращайте на никого.

## Settings

settings = <b>Настройки</b>
setting-edition = Таблици
setting-language = Език
setting-marks = Знак на произведението
setting-zero = Нулата във В150
setting-shelves = Дългите индекси съкращавам до: { $labels }
about-edition = По кои таблици да са знаците на новите книги? Записаните знаци няма да се променят.
about-language = На какъв език да отговарям?
about-marks = Знакът на произведението е първата буква от заглавието след числото: В15п. Кога да се добавя?
about-zero = Знакът В15 е персонален за Иван Вазов и по правилата другите думи на този ред получават В150. Много библиотеки не пишат нулата.
language-auto = Както на устройството
language-set = Вече отговарям на български.
marks-edition = По правилата на таблиците
marks-second-title = От втората книга на автора
marks-never = Никога
zero-on = Добавя се
zero-off = Не се добавя
aliases-help =
    Един автор трябва да има един знак. За да се нарежда едно изписване като друго, изпратете:
    <code>Крачолов = Яворов</code>
alias-added = Запомних: „{ $name }“ нареждам като „{ $filed }“, знак { $sign }. Записаните знаци не се променят.
alias-removed = Забравих тази двойка.
aliases-full = В списъка вече има { $count } двойки. Махнете излишните: /alias

## A library's own table

table-help =
    За да работите по своя таблица, изпратете я като файл (Excel, CSV, HAV.MNU) или като текст, по страница в съобщение:
    <code>А 11 Б
    Аба 12 Ба</code>
    Първо ще я проверя.
table-own = { $count ->
    [one] Вашата таблица ({ $edition }): { $count } ред.
   *[other] Вашата таблица ({ $edition }): { $count } реда.
}
table-common = Администраторът е заредил обща таблица ({ $edition }).
table-read = { $count ->
    [one] Прочетени: { $count } ред. Букви: { $letters }
   *[other] Прочетени: { $count } реда. Букви: { $letters }
}
table-faults = { $count ->
    [0] Няма пропуски и нарушен ред.
    [one] Проверете { $count } място:
   *[other] Проверете { $count } места:
}
table-next = Още нищо не е заменено. Изпратете следваща страница или поправени редове. Ако е готова, изберете по чии правила да се ползва:
table-installed = { $count ->
    [one] Вече работя по вашата таблица: { $count } ред, правила „{ $edition }“. Записаните знаци не са променени. За махане: /table
   *[other] Вече работя по вашата таблица: { $count } реда, правила „{ $edition }“. Записаните знаци не са променени. За махане: /table
}
table-removed = Таблицата е махната. Записаните знаци остават същите.
table-for-ties = Знаците остават двуцифрени. Ще предложа трета цифра, когато различни книги имат един знак. За махане на таблицата: /table
table-cancelled = Таблиците остават същите.
fault-order = { $place } „{ $detail }“: не е по азбучен ред
fault-gap = пропуск между { $detail } и { $place }
fault-twice = { $place } се среща два пъти, „{ $detail }“ е пропуснато
fault-unread = ред { $place } не е прочетен: { $detail }

## Files of books

report-books = { $count ->
    [one] Във файла има { $count } книга.
   *[other] Във файла има { $count } книги.
}
report-new = Получиха знак: { $count }
report-returned = Това е моя таблица: попълвам колоните си наново.
report-resigned = Сменен знак: { $count }
report-typed = Знак, вписан от вас, остава: { $count }
report-agrees = ✓ Верен знак: { $count }
report-differs = ✗ Различен от таблицата: { $count }
report-collide = ⚠ Съвпада с друга книга: { $count }
report-repeat = Повторени редове, броя ги за екземпляри: { $count }
report-known = Вече ги имате, тези записи не променям: { $count }
report-elsewhere = ⚠ Вече ги имате в друг отдел: { $count }
report-error = Без знак: { $count }
report-doubt = Под въпрос: { $count }. В таблицата имат «?» в забележката.
report-copies = Екземпляри: { $counts }.
report-numbers = с инв. номер — { $count }
report-prices = с цена — { $count }
report-written-off = отчислени — { $count }
report-unread = ⚠ Редове, в които данните за екземплярите са за проверка: { $count }. Кои точно — в забележките на таблицата.
report-row = Ред { $row }. { $reason }
report-first = Прочетох първите книги така:
report-no-author = без автор
decided-surname-first = Фамилията е пред името: { $example }
decided-surname-last = Фамилията е след името: { $example }
decided-title-first = Първо заглавието, после авторът.
decided-title-last = Първо авторът, после заглавието.
decided-heading-classes = Отделите са взети от подзаглавията: { $example }
decided-no-heading-classes = Отделите от подзаглавията не са взети.
decided-books-only = Не са книги, оставени без знак ({ $count }): { $example }
decided-every-row = Всеки ред се смята за книга.
report-maybe-books = ? От тях може да са книги ({ $count }): { $example }
columns-taken = Колони. { $columns }
columns-lines = По една книга на ред.
columns-no-class = Не прилича на отдели: { $columns }
sheets-skipped = Пропуснати листове (скрити или без книги): { $names }
table-values-only = Връщам само стойностите, без оформление и формули: мога да ги запазя само в обикновен XLSX без макроси и не твърде голям.
table-as-csv = Таблицата не се побира изцяло в Excel, затова я връщам в CSV.
table-cut = ⚠ Клетки, които не се побраха изцяло в Excel: { $count }. Цели се запазват в CSV.
columns-doubt = Не съм сигурен в коя колона е „{ $role }“. Изберете:
columns-which = В коя колона е „{ $role }“?
columns-help = Натиснете това, което е грешно. Ако авторът и заглавието (или отделът и знакът) са в една колона, изберете я и за двете.
columns-guessed = Колоната „{ $role }“ е предположение. Задава се с --column { $option }=БУКВА
column-none = няма
column-author = Автор
column-title = Заглавие
column-class = Отдел
column-sign = Авторски знак
column-recorded = Знак във файла
column-record = Запис
column-volume = Том
column-grade = Училищен клас
column-copies = Екземпляри
column-note = Бележка
column-year = Година на издаване
column-publisher = Издателство
column-number = Инв. номер
column-price = Цена
column-sum = Сума
column-came = Дата на постъпване
column-source = Източник
column-written-off = Отчислени
column-status = Статус на екземпляра
column-call-number = Сигнатура
column-remark = Забележка
sheet-books = Книги
take-offer = Да запиша ли книгите при вас?
take-home = Отдел: { $label }. Сигнатурите са в таблицата.
take-where = Книги без отдел: { $count }. В кой отдел да ги запиша? Напишете го.
take-stored-already = Тези книги вече са записани: { $label }. За да ги запишете в друг отдел, първо натиснете «Отмени всичко».
take-spines = Знаците остават както са на етикетите.
take-not-on-spines = Приемам, че знаците още не са на книгите: те ще чакат етикети.
take-spines-too-late = Книгите от този файл вече са записани. Натиснете «Отмени всичко» под отговора за записването, а после този бутон.
dropped-file = Махнах файла { $name }.
dropped-books-stay = Но книгите от него вече бяха записани и не съм ги пипал.
take-classless = Книгите без отдел ({ $count }) отиват при тези без индекс.
take-changed = Засега нищо не е записано: оттогава знаците са други. Вижте новата таблица.
take-edition = Знаците са тези от отговора за файла: { $name }.
take-nothing = Във файла няма нови книги за записване.
remark-agrees = Знакът { $label } е верен.
remark-differs = Знакът { $label } се различава от таблицата.
remark-readings = Предполагаемо по „{ $word }“; иначе: { $others }.
remark-stored = Вече е записана при вас със знак { $sign }.
remark-stored-copies = Екземпляри в записа: { $count }.
remark-elsewhere = Имате такава книга в друг отдел: { $label }.
remark-repeat = Дубликат на книга по-горе.
remark-no-book = Не е книга.
remark-part-of-record = Част от съседния запис.
remark-typed = Знакът { $sign } е вписан от вас.
remark-was = Беше: «{ $label }».
remark-written-off = Отчислени екземпляри: { $count }.
remark-unread = Не го разчетох и го оставям в бележката: „{ $detail }“.
doubt-count = Екземплярите и инвентарните номера не са поравно ({ $detail }): вземам по-големия брой.
doubt-none-left = Посочени са 0 екземпляра, но няма данни за отчисляване: смятам книгата за налична.
doubt-written-off = Изглежда нещо е отчислено, но не е ясно какво: оставям го като налично.
doubt-undated = Няма дата на отчисляване: слагам днешната.
doubt-stray = Редът не прилича на останалите: проверете дали е книга.
doubt-author-above = Авторът е взет от горния ред: проверете.
doubt-heading = Разделът { $detail } е взет от заглавен ред: проверете дали е индекс.
doubt-class = «{ $detail }» не прилича на отдел.
doubt-romanised = Книгата е на кирилица, а авторът е на латиница. Впишете автора както е в книгата: знакът ще е друг.
remark-collision-namesake = Същият знак има автор със същата фамилия.
remark-collision-same-first-word = Същият знак има книга със същата първа дума.
remark-collision-other-word = Същият знак има друга книга в отдела.
remark-collision-same-serial = Същият номер има друга книга в отдела.
remark-remedy = Може да се различи: { $sign }.
fault-record = Запис № { $detail } е повреден.
fault-encoding = В текста има нечетими символи.
fault-date = Excel е превърнал отдела в дата ({ $detail }). Задайте на колоната текстов формат и го въведете отново.
fault-sign = „{ $detail }“ не прилича на авторски знак; тази книга няма да бъде записана.
stage-waiting = Чакам реда си…
stage-reading = Чета файла…
stage-photo = Чета снимката…
stage-signing = Определям знаците…
stage-guessing = Подбирам отдели…
stage-checking = Сверявам с лавицата…
stage-storing = Записвам…
stage-writing = Записвам таблицата…
stage-labels = Подготвям етикетите…
file-nothing-stored = Нищо не е записано.
file-too-big = Файлът е по-голям от { $detail } МБ. Списък разделете на части, а снимка намалете.
file-too-big-unpacked = Разархивиран, файлът е над { $detail } МБ. Оставете в него само списъка с книги.
file-too-many-cells = В таблицата има над { $detail } клетки. Махнете излишните колони и случайните записи далеч от списъка.
file-too-many-books = Във файла има над { $detail } книги. Разделете го на части.
file-too-many-labels = Етикетите са над { $detail }. Печатайте по отдели.
file-too-heavy = За този файл не стигна памет или време. Запазете го наново или го разделете на части.
file-damaged = Файлът е повреден. Запазете го наново и го изпратете пак.
file-encrypted = Файлът е защитен с парола. Запазете го без парола.
file-unknown-format = Това не е списък с книги. Чета Excel (XLSX, XLS), Word (DOCX), ODS, CSV, HTML, обикновен текст, RUSMARC, MARC 21 и експорт от ИРБИС.
file-is-document = Не чета формат { $detail }. Отворете файла в Word или LibreOffice и го запазете като DOCX.
file-is-pdf = Не чета формат { $detail }. Изпратете файла на Word или Excel, от който е направен, или копирайте списъка в съобщение.
file-is-workbook = Не чета формат { $detail }. Отворете файла в Excel или LibreOffice и го запазете като XLSX.
file-is-data = Не чета формат { $detail }. Изнесете списъка от програмата си в Excel (XLSX), CSV или MARC.
file-is-archive = Това е архив { $detail }. Разархивирайте го и изпратете самия списък.
file-is-picture = Това е изображение ({ $detail }), а не списък. Изпратете списъка в Excel или Word или напишете книгите в съобщение, по една на ред.
file-xml-entities = В този XML са обявени единици (ENTITY), а аз не ги разгръщам. Изнесете записите отново: в MARCXML без DOCTYPE или в ISO 2709.
file-unknown-encoding = Не разпознавам кодировката на файла. Запазете го в UTF-8.
file-no-books = Във файла няма книги. Нужни са редове с автор или заглавие.
file-not-a-list = Това не прилича на списък с книги: по-скоро е писмо, отчет, план или фактура за други стоки.
file-no-rows = Във файла няма редове от таблица. Нужни са съчетание и число, например „Аба 12“.
file-is-table = Това е авторска таблица, а не списък с книги.
file-not-fetched = Файлът не можа да се изтегли. Изпратете го пак.
file-no-labels = Няма какво да се печата. За други книги: /labels
file-no-glyph = Шрифтът на етикетите няма тези символи: { $detail } Махнете ги от отдела или знака.
file-photo-no-engine =
    Тук не мога да чета снимки: програмата за това не е инсталирана.
    { hint-example }
file-photo-unknown-format = Не мога да отворя това изображение. Изпратете снимка в JPEG, PNG, WebP или HEIC.
file-photo-damaged = Снимката е повредена или не е пристигнала цялата. Изпратете я отново.
file-photo-too-large = Снимката е над { $detail } мегапиксела. Намалете я или снимайте в обикновен режим.
file-photo-failed = Не успях да прочета тази снимка. Снимайте страницата отново или напишете автора и заглавието.
file-photo-no-text = Не виждам на снимката текст, който да мога да прочета. { photo-retake } Корици, ръкопис и латиница не разчитам.
file-photo-blurred = Буквите на снимката не се четат, а няма да гадая. { photo-retake }
file-photo-no-book = Виждам текст, но не намерих в него автор и заглавие. Снимайте цялата заглавна страница, гърба ѝ или каталожната картичка. Или напишете автора и заглавието.
file-photo-many-books = На снимката има няколко книги, а аз чета по една. Изпратете списъка като текст или файл.
photo-retake = Снимайте заглавната страница или гърба ѝ: отблизо, на добра светлина, с неподвижен телефон. Или напишете автора и заглавието.
photo-not-stored = Прочетено от снимката, още не е записано.
photo-no-class = Не намерих отдел на снимката.
photo-printed-class = В книгата е посочен отдел { $index }.
photo-check-author = Сверете фамилията с книгата: на снимката се среща само веднъж.
photo-check-title = Не намерих автор, знакът е по заглавието. Сверете с книгата.
photo-title-unsure = Заглавието се чете трудно: сверете го с книгата.
photo-check-class = Отделът се чете трудно: сверете го с книгата.
photo-class-unread = Не разчетох отдела: изпратете го.
photo-caption-unused = Надписът „{ $text }“ не прилича на отдел и не го взех предвид.
photo-doubt = Не съм сигурен, че прочетох вярно: { $book }
photo-printed-sign = На страницата е отпечатан знак { $sign }.
photo-which = Сверете с книгата и изберете. Още нищо не е записано.
photo-dropped = Добре, не записвам: { $book }
photo-reminder = Книгата от снимката още не е записана: { $book }
photo-others-wait = Незаписани книги от снимки: { $count }.
photo-fields =
    Какво да поправя?
    Автор: { $author }
    Заглавие: { $title }
    Отдел: { $label }
photo-ask-author =
    Изпратете автора или само фамилията.
    Прочетох: <code>{ $author }</code>
photo-ask-title =
    Изпратете заглавието.
    Прочетох: <code>{ $title }</code>
photo-ask-class = Изпратете отдела, например <code>886.7</code>, или го изберете.
file-no-room-library = Файловете на библиотеката ви вече заемат { $detail } МБ, повече не пазя. Старите се изтриват сами; опитайте по-късно или изпратете по-малък списък.
file-no-room-all = Мястото на бота за файлове свърши ({ $detail } МБ). Опитайте по-късно или съобщете на администратора. Книги може да изпращате със съобщения.
take-known-copies = За книги, които вече имате, файлът дава повече: номера, цени или дати. Сам не ги записвам: изберете с бутон дали са същите екземпляри или нови.
report-delivery = Източника и датата на постъпване вземам от заглавието, където ги няма в реда: { $text }.

## Labels

labels-which = За кои книги са етикетите? Правя по един за всеки екземпляр.
labels-store-first = Тази книга не е записана. Първо я изпратете с отдела и ще направя етикет.
labels-unprinted = Етикетите, които още не са отпечатани.
labels-of-class = Етикети за отдел { $label }.
labels-of-book = Етикети за книгата: { $book }
labels-of-file = Етикети за файл { $name }. Грешните знаци са заменени с верни.
labels-corrected = Грешните знаци са поправени само на новите етикети: в записите остава старият знак. След като смените етикета, отворете книгата в /history и натиснете «Знак от етикета».
labels-paper = На каква хартия A4 печатате?
labels-ready = { $count ->
    [one] { $count } етикет. При печата изберете „Действителен размер“ (100%).
   *[other] { $count } етикета. При печата изберете „Действителен размер“ (100%).
}
labels-next-cell = Следващият свободен етикет на листа е № { $cell }.
labels-captioned = Под всеки етикет с дребен шрифт пише за коя книга е.
labels-keyed = От страница { $page } следва списък кой етикет за коя книга е. Него печатайте на обикновена хартия.
labels-key = Кой етикет за коя книга е
labels-key-place = лист { $page }, ред { $row }, № { $column }
labels-except = Не мога да пропусна част от книгите. Изберете отдела, за който трябват етикети.
ask-cell = От коя клетка да започна? Напишете число от 1 до { $cells }. Бройте отляво надясно, по { $columns } на ред.
paper-plain = Обикновена, за рязане с ножица
paper-65 = 65 етикета, 38×21,2 мм
paper-l7651 = 65 етикета с отстъпи (L7651)
paper-40 = 40 етикета, 48,5×25,4 мм
paper-24 = 24 етикета, 70×37 мм

## Errors

error-empty = Няма нито автор, нито заглавие.
error-no-word = Тук няма дума, по която да се определи знак.
error-too-long = Твърде дълго: за една книга най-много { $detail } символа.
error-class-too-long = Отделът е по-дълъг от { $detail } символа.
error-no-table = В думата „{ $detail }“ има буква, за която нямам таблица.
error-mixed-script = В думата „{ $detail }“ са смесени кирилица и латиница. Напишете я отново.
error-cyrillic-needed = Книгата не е на чужд език, затова напишете „{ $detail }“ на кирилица, както се произнася.
error-table-needed = Таблицата от 2023 г. не е заредена.
error-letter-missing = В заредената таблица няма буква { $detail }.
error-row-missing = В заредената таблица няма ред за „{ $detail }“: буквата започва по-нататък.
error-subject-needed = За биография трябва фамилията на лицето.
error-unknown-reading = Книгата не може да се нареди по „{ $detail }“.
error-copies-out-of-range = Не е записана: екземплярите може да са от 1 до { $detail }. Ако това е тиражът, изпратете книгата без него.
unreadable = Не мога да чета стикери, видео и глас: само текст, снимки на страници и файлове със списъци.
unknown-command = Няма команда /{ $name }. Какво мога: /help
private-only = Това е лично: пишете ми в отделен чат.
not-allowed = Този бот не е за всички. Дайте на администратора своя номер: <code>{ $id }</code>
failure = Нещо се обърка и съобщението не е обработено. Нищо не е записано. Опитайте да го напишете иначе.
reply-refused = Направих го, но отговорът ми не можа да бъде доставен. Проверете записите: /history
disk-full = Книгата не е записана: на сървъра няма място. Кажете на администратора. Ще отговоря, когато се освободи; ако до едно денонощие няма отговор, изпратете пак.
flood = Съобщенията са много. Ще отговоря на всички поред, около едно в секунда. По-бързо е да изпратите книгите в едно съобщение или файл.

## The web page

page-title = Авторски знак
page-shelf = Б70 В15 Д60 К33 Т25 Я18
page-library = Библиотека
page-guide = Наръчник
page-conversation = Разговор
page-you = Вие:
page-bot = Бот:
page-hint = Автор, заглавие, отдел
page-send = Изпрати
page-attach = Прикачи файл или снимка
page-drop = Пуснете, за да изпратите
page-edit = Поправи съобщението
page-editing = Поправка на съобщение
page-edited = поправено
page-copy = Копирай
page-copied = Копирано
page-qr = QR код на тази връзка
page-sending = Изпращам…
page-working = Работя…
page-earlier = По-стари съобщения
page-later = Към последните съобщения
page-not-sent = Не е изпратено: няма връзка. Опитайте пак, когато се появи. Нищо няма да се запише два пъти.
page-stale = Не е изпратено: страницата е остаряла. Опитайте пак. Ако не става, разрешете бисквитките на този сайт.
page-busy = Не е изпратено: твърде много заявки. Опитайте по-късно.
page-too-long = Не е изпратено: твърде дълго за съобщение. Разделете го или изпратете списъка като файл.
page-not-found = Няма такава страница.
page-bad-link = Връзката е непълна. Копирайте я цялата.
page-file-gone = Този файл вече го няма тук. Поискайте го отново.
page-closed = Тук се влиза с покана. Въведете кода от колегата си или отворете връзката си за вход. Ако нямате, обърнете се към администратора.
page-code = Код от поканата
page-code-only = Първо въведете кода от поканата: 12 цифри.
page-invited = Канят ви в библиотека. Книгите ѝ ще се отворят в този браузър.
page-sign-in = Това е връзка за вход. Книгите ви ще се отворят в този браузър.
page-enter = Влез
page-whose-link = Това е лична връзка за вход. Неин собственик: { $name }.
page-enter-as-owner = Влез: връзката е моя
page-screens = Страници на сайта
page-chat = Чат
page-books = Книги
page-labels = Етикети
page-details = Покажи книгите
page-unanswered = Още работя. Натиснете същия бутон след малко: нищо няма да се запише два пъти.

## The page's screens

books-add = Добави книга
books-how = Добавете първата тук или вземете списък от файл. Снимка на страница изпратете в чата.
books-to-chat = Отвори чата
upload-link = От файл
upload-title = Книги от файл
upload-which = Списък с книги: Excel, Word, CSV, текст или MARC
upload-none = Първо изберете файл.
upload-how = Ще запиша само отметнатите редове, от всички страници.
upload-doubts-first = Най-отгоре са тези за проверка: { $count }.
upload-sheets = Листове
upload-sheet-skipped = Този лист е пропуснат. Ако в него има книги, посочете колоната с автора или заглавието.
upload-rows = Редовете на файла
upload-row = Ред
upload-is-book = Това е книга
upload-as-read = Как го прочетох
upload-passed-over = Пропуснат
upload-maybe-book = Пропуснат. Може би е книга?
upload-class = Отдел за книгите без отдел ({ $count }). Ако е празно, остават без индекс
upload-store = Запиши отметнатите
upload-reread = Обнови
upload-changed = Засега нищо не е записано: редовете вече се четат другояче. Проверете ги и натиснете пак.
books-classes = Отдели
books-all-classes = Всички отдели
books-search = Автор, заглавие, знак, номер
books-find = Намери
books-sort = Подредба
sort-shelf = По лавицата
sort-author = По автор
sort-title = По заглавие
sort-newest = Първо новите
books-filters = Кои книги
filter-all = Всички
filter-colliding = Съвпадения
filter-doubtful = Под въпрос
filter-unprinted = Без етикет
filter-written_off = Отчислени
mark-colliding = ⚠ знакът е зает
mark-doubtful = ? проверете знака
books-none = Няма такива книги.
books-none-found = Нищо не е намерено.
books-search-everywhere = Търси във всички отдели
books-pages = Страници
books-tick = Отметни всички
books-tick-all = Отметни всички в списъка
books-ticked = Отметнати:
books-untick = махни
books-move = Премести
books-none-ticked = Първо отметнете книги.
book-new = Нова книга
book-author-hint = Празно, ако няма автор
book-copies = Екземпляри на книгата
book-more-copies = Дойдоха още екземпляри
book-numbers = Инв. номера
book-number-given = Ще дам следващите
book-date-hint = ДД.ММ.ГГГГ
book-signing = Как да се даде знакът
book-type = Вид на книгата
book-word = Знак по думата
book-own-sign = Свой знак
book-subject = За кого е книгата
book-subject-hint = Само за биография
book-by-the-rules = По правилата
book-by-the-table = По таблицата
book-preview = Покажи знака и отделите
book-sign-comes = Впишете автор или заглавие и тук ще се появят знакът и мястото на книгата на лавицата.
book-rows = Редове от таблицата
book-place = Място на лавицата
book-sign-is-right = ✓ Вярно е: { $sign }
book-remedy-later = Ще можете да изберете след записа.
book-remedy-by-hand = Инициали или бащино име допишете в полето „Автор“ на двете книги. Знак с трета цифра впишете в полето „Свой знак“.
book-open = Отвори книгата
book-unsaved = не е запазено
book-outdated-copies = Не е запазено: докато формулярът беше отворен, екземплярите на книгата са променени. Въведеното от вас за тях е изброено по-долу.
screen-undone = Върнато е както беше.
screen-moved = Нов отдел: <b>{ $label }</b>.
labels-more = Отпечатай още
book-printed = Отпечатани етикети: { $printed } от { $copies }
book-store = Запиши
book-save = Запази
book-pile = Или Enter. Отделът, датата и източникът остават за следващата книга.
book-which = Колко или кои номера да се отчислят, и причина
book-which-hint = Колко или №, причина
book-remove = Изтрий погрешния запис
book-has-errors = Не е записано: поправете отбелязаното поле.
book-outdated = Не е запазено: докато формулярът беше отворен, книгата е била променена. Поправките ви са на мястото си. Проверете и запазете отново.
book-theirs = Сега в записа:
book-displaced = Тези екземпляри са променени, затова впишете отново това, което въведохте за тях:
field-title = Впишете заглавие.
field-class = Впишете отдел, например 886.7 или 94. Ако е наречен с думи, поставете ги в кавички.
field-too-long = Твърде дълго: най-много { $most } знака.
field-count = „{ $text }“ не е брой екземпляри.
field-year = „{ $text }“ не е година на издаване.
field-more-numbers = Номерата са { $numbers }, а екземплярите { $copies }. Поправете едното.
field-number-twice = Номер { $text } е вписан два пъти.
field-which = Нищо не е отчислено. Впишете броя или номерата на екземплярите, а след запетая причината: „2, изхабени“.
field-name = Не е запазено. Името е до четири думи, без цифри.
field-last-number = Не е запазено. Впишете един номер: последния зает в инвентарната книга.
field-alias = Не е запазено. Впишете и двете изписвания на фамилията, с букви.
labels-the-rest = И всички останали книги: { $count }
labels-all-printed = Всички етикети са отпечатани.
labels-again = Отпечатай отново
labels-tap-a-cell = Първият лист. Натиснете клетката, от която да се започне
labels-total = Етикети: { $count }, листове: { $sheets }
labels-preview = Обнови листа
library-members = Кой работи тук
member-times = от { $since }, последно влизане { $seen }
library-make-founder = Направи основател…
library-detach = Изключи…
library-data = Вашите данни
library-last-number = Последен зает номер
library-go-on = Продължи от него
library-alias = Изписване
library-filed = Да се нарежда като
library-add = Добави

## The terminal chat

chat-welcome =
    Напишете например: Вазов; Под игото; Б
    Бутон: #1. Файл: @списък.xlsx, @page.jpg. Поправка на последното: #edit текст.
    Нов ред: \ в края. Команди: /help. Изход: Ctrl-D.
chat-no-button = В последния отговор няма бутон { $text }.
chat-no-file = Няма такъв файл: { $text }
database-full = Книгата не е записана: на диска няма място или е само за четене.
database-locked = Книгата не е записана: базата е заета от друга програма. Опитайте пак.
database-damaged = Не се получи: базата на бота е повредена. Причината не е във вашето съобщение. Съобщете на администратора на бота.

## Delivery

document-too-large = Файлът { $name } е твърде голям и не може да се изпрати дори в ZIP архив. Поискайте по-малко наведнъж: етикети за един отдел, списък на части или /export xlsx. Ако не помогне, съобщете на администратора на бота.
document-refused = Файлът { $name } не беше изпратен: месинджърът не го прие. Поискайте го отново, а ако не помогне, съобщете на администратора на бота.

## A stock check

command-stocktake = Инвентаризация
stocktake-whole = целият фонд
stocktake-class = отдел { $label }
stocktake-at = { $name }, вие сте при { $label }
stocktake-running = Тече инвентаризация ({ $name }).
stocktake-paused = Тече инвентаризация ({ $name }), вие сте на пауза. За да продължите: /stocktake
stocktake-running-progress = Тече инвентаризация ({ $name }): <b>{ $seen } от { $total }</b> екз.
stocktake-paused-progress = Тече инвентаризация ({ $name }): <b>{ $seen } от { $total }</b> екз. Вие сте на пауза.
stocktake-ended-progress = Инвентаризацията приключи ({ $name }): намерени са <b>{ $seen } от { $total }</b> екз.
stocktake-how = Пращайте книгите поред, както стоят: знаци, фамилии, заглавия или инвентарни номера, може много наведнъж. Без да питам, нови книги няма да запиша. Накрая напишете „край на инвентаризацията“.
stocktake-how-classes = Щом стигнете до отдел, напишете например „отдел 886.7“.
stocktake-pause-how = Отметките са запазени. Докато не продължите, работя както обикновено и записвам книги.
stocktake-last = Последно отметната: { $book }.
stocktake-none = Не тече инвентаризация.
toast-no-stocktake = Нищо не е отметнато: инвентаризацията е приключила или сте на пауза
toast-too-many-seen = Нищо не е отметнато: едно съобщение побира до 5000 книги
stocktake-no-books = Още няма записани книги и няма с какво да сверявам. Първо ги пратете в съобщение или във файл.
stocktake-no-class = В отдел „{ $label }“ няма записани книги и няма с какво да сверявам. Вашите отдели: /history
stocktake-ask-discard = Да отменя ли инвентаризацията ({ $name }) и да изтрия отметките ѝ ({ $seen } екз.)? Книгите няма да се променят.
stocktake-discarded = Инвентаризацията е отменена и отметките ѝ са изтрити.
stocktake-taken-back = Махнах от инвентаризацията: { $text }
checklist-made = Списък за проверка, по реда на рафта. Печата се на A4. После пратете намерените книги тук или ги отметнете на страницата „Проверка“.
checklist-seen = Налични
checklist-remark = Бележка
seen-some = ✓ { $book } — { $seen } от { $copies }
seen-many = ✓ На място: { $count }.
seen-too-late = ⚠ Тази инвентаризация вече приключи. Отметките са добавени към резултата ѝ.
seen-again = = { $book } — вече е отметната
seen-unticked = ✗ { $book } — отметката е махната
seen-absent = ✗ { $book } — няма я на рафта
seen-on-loan = ↗ { $book } — заети: { $count } екз.
seen-none-on-loan = = { $book } — не я броя за заета: всички екземпляри вече са отметнати
seen-out-of-order = ↕ { $book } — не е по ред (стои { $stands }). Сложете я { $goes }
seen-after = след { $book }
seen-at-the-start = в началото
seen-other-class = → { $book } — от отдел { $own } е, а стои в { $label }
seen-unrecorded = + „{ $text }“ — не е записана
seen-isbn = + { $text } — това е ISBN, по него не познавам книгата
seen-written-off = ⚠ { $book } — отчислена е, но стои на рафта
seen-wrong-sign = ⚠ { $book } — на гръбчето има друг знак: { $sign }
seen-surplus = ⚠ { $book } — отметнати { $seen }, а се водят { $copies }: повторение или излишен екземпляр
seen-extra = ⚠ „{ $text }“ — повече от водените ({ $copies } екз.: { $books }): повторение или незаписана книга
button-extra = Това е друга книга: { $text }
seen-surplus-gone = ⚠ { $book } — отметнати { $seen }, а се водят { $copies }: може би стои отчислен екземпляр
seen-which = ? „{ $text }“ — коя от тях: { $books }?
seen-is-it = ? „{ $text }“ — това { $books } ли е?
seen-passed-over = Пропуснах думите: „{ $text }“.
seen-ask-title = „{ $text }“: за да запиша тази книга, напишете автора и заглавието ѝ.
tally-all-well = Всичко съвпада.
tally-missing = Липсват: { $count } екз.
tally-unseen = Засега ненамерени: { $count } екз.
tally-unclear = За уточняване: { $count }
tally-misplaced = Не са на мястото си: { $count } екз.
tally-elsewhere = Видени в друг отдел: { $count } екз.
tally-unrecorded = Незаписани: { $count } екз.
tally-written-off = Отчислени, но стоят на рафта: { $count } екз.
tally-surplus = Повече от водените: с { $count } екз.
tally-wrong-sign = Друг знак на гръбчето: { $count }
tally-on-loan = Заети: { $count } екз.
tally-some-missing = липса: { $count } от { $copies }
tally-numbers = № { $numbers }
tally-among-numbers = търсете сред № { $numbers }
tally-one-of = „{ $text }“: липсват { $count } от { $copies } екз., но не е ясно кои: { $books }
tally-seen-in = { $book } — стоеше в { $label }
tally-in-a-file = Пълният списък е във файла.
tally-changes-nothing = Самата проверка не променя записите за книгите.
missing-choose = Изберете книга: може да я отбележите като заета или да я отчислите.
missing-none = Няма повече липсващи книги.
missing-what = Какво е станало с нея?
missing-reason = липсва при инвентаризация
button-on-loan = Заета
button-turned-up = Намери се
button-none-of-them = Не, друга книга
button-record-seen = Запиши: { $text }
button-record-seen-in = Запиши в { $label }: { $text }
button-drop-seen = Това не е книга
button-all-here = Всички { $count } са тук: { $book }
button-stocktake-begin = Продължи проверката
button-stocktake-pause = Пауза
button-stocktake-report = Резултат
button-stocktake-end = Приключи
button-stocktake-missing = Заета или за отчисляване…
button-stocktake-checklist = Списък за печат
button-stocktake-ask_discard = Отмени проверката
button-stocktake-earlier = Не, продължи предишната
button-unsee = Махни от проверката
offer-stocktake-resume = Продължи инвентаризацията
how-seen = Нищо не отметнах: отмятам по време на инвентаризация.
offer-seen = Отметни: { $value }
offer-stocktake-begin = Към инвентаризация
offer-stocktake-pause = Пауза на инвентаризацията
offer-stocktake-report = Резултат от инвентаризацията
offer-stocktake-end = Приключи инвентаризацията
offer-stocktake-checklist = Списък за инвентаризация
offer-stocktake-ask_discard = Отмени инвентаризацията
offer-how-how_stocktake = Как се прави инвентаризация
page-stocktake = Проверка
button-stocktake-widen = Провери целия фонд
ticks-how = Отметнете книгите, които стоят на рафта, и запазете: ще започне проверка на този отдел. Знаци и номера може да пращате и в чата.
ticks-last-report = Резултат от предишната
ticks-show = Покажи
ticks-save = Запази отметките
ticks-save-next = И нататък ›
ticks-none = Няма нови отметки.
ticks-unsaved = Първо запазете отметките.
ticks-bad-count = Не е запазено: броят екземпляри трябва да е от 0 до { $most }.

## With no signal

offline-title = Без връзка
offline-about = С копие на устройството страницата се отваря и без връзка: дава знак по фамилия, търси книгите ви, отмята инвентаризацията и приема нови книги, за да ги изпрати по-късно.
offline-terms = Всеки, който вземе устройството, ще вижда списъка с книги. Копието се изтрива, когато излезете или изтриете данните си.
offline-keep = Пази на това устройство
offline-kept = Това устройство ще пази копие на книгите ви за работа без връзка.
offline-not-secure = На този адрес работа без връзка е невъзможна: браузърите я позволяват само по HTTPS или на компютъра, на който работи ботът. За инвентаризация може да отпечатате списък.
offline-old-browser = Този браузър не може да пази копие. Обновете го или излезте от поверителния режим.
offline-needs-scripts = За работа без връзка трябва да разрешите JavaScript за този сайт.
offline-fetching = Запазвам копието: { $first }%
offline-not-kept = Копието не е запазено: няма връзка или място на устройството. Опитайте пак.
offline-install = За да отваряте страницата с икона, изберете от менюто на браузъра „Добавяне към началния екран“.
offline-erase = Изтрий копието от това устройство
offline-ask-erase = Не всичко е изпратено. Да изтрия ли и това, което чака?
offline-erased = Копието е изтрито от това устройство.
offline-unsent = Това не беше изпратено:
offline-offline = Няма връзка.
offline-age = Копие от { $first } ({ $second }).
offline-behind = Връзката прекъсна, преди копието да се обнови: последните ви промени, включително в настройките, може да ги няма в него.
offline-checking = Тече инвентаризация: книга от съобщение мога само да отметна. Нова записвайте във формата по-горе.
offline-waiting-count = Чакат изпращане: { $first }.
offline-tab-sign = Знак
offline-tab-books = Книги
offline-tab-ticks = Проверка
offline-tab-send = Запиши
offline-word = Фамилия или първата дума от заглавието
offline-label = Знак на гръбчето, ако ще го проверявате
offline-which-word = Без връзка търся само една дума. По коя се подрежда книгата? Ако не сте сигурни, пратете я цялата през „Запиши“.
offline-must-wait = По тази дума без връзка не давам знак: отговорът трябва да почака.
offline-label-unsure = Без връзка не мога да кажа дали знакът на гръбчето става: отговорът трябва да почака.
offline-ask-later = Попитай, щом има връзка
offline-right = ✓ { $second } — вярно.
offline-wrong = ✗ По вашите таблици излиза { $first }, а не { $second }.
offline-edition = Таблици: { $first }.
offline-holder = ⚠ Това е личен знак, само за един автор: { $name } Съименник пратете през „Запиши“.
offline-ticked = Отметнати { $first } от { $second } екз.
offline-ticks-of = Отметки в отдел { $first }: { $second }
offline-more = Покажи още
offline-new-book = Нова книга
offline-details = Екземпляри, инв. номер, цена, бележка
offline-add = Запиши книгата
offline-message = Или съобщение, както в чата
offline-waiting = чака връзка
offline-drop = Не изпращай
offline-not-saved = Не е запазено: няма място на устройството.
offline-unread = Изпратено. Вижте отговорите
offline-clear = Махни отговорите: има ги в чата
offline-see-chat = Изпратено. Отговорът е в чата.

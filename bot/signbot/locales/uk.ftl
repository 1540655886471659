### Model-written. A message that is used on a button or in a file must hold no markup.

## Start and help

start =
    Я доберу авторський знак за таблицями Хавкіної й попереджу, якщо він уже зайнятий на вашій полиці.

    Надішліть автора, назву й розділ:
    <code>Костенко; Маруся Чурай; 821.161.2</code>
    Отримаєте шифр: <b>821.161.2 К72</b>.

    Можна через кому або саме прізвище.
    Таблиці: { $edition }. Докладніше: /help
help =
    Надішліть автора, назву й розділ:
    <code>Костенко; Маруся Чурай; 821.161.2</code>
    З розділом я запишу книжку, без нього лише підкажу знак. Помилилися? Виправте своє повідомлення.

    Кілька книжок пишіть по одній у рядку. Список можна надіслати файлом: Excel, CSV, ІРБІС, MARC.

    /check — перевірити знак на корінці
    /order — розставити шифри за порядком
    /history — мої книжки
    /labels — ярлики для друку
    /export — вивантажити в Excel
    /settings — таблиці й мова
    /forget — стерти мої дані
description = Авторський знак за таблицями Хавкіної. Надішліть: Костенко; Маруся Чурай; 821.161.2
hint-example = Напишіть, наприклад: <code>Костенко; Маруся Чурай; 821.161.2</code>
sign-help = Напишіть книжку після команди: <code>/sign Костенко; Берестечко; 821</code>
hint-table = Надішліть повну таблицю або приберіть її: /table
inline-hint = Напишіть прізвище або назву
command-start = З чого почати
command-sign = Дібрати знак (для групи)
command-check = Перевірити знак на корінці
command-order = Розставити шифри за порядком
command-history = Мої книжки
command-labels = Ярлики для друку
command-export = Вивантажити в Excel
command-alias = Один автор, два написання
command-table = Власна таблиця
command-settings = Налаштування
command-forget = Стерти мої дані
command-help = Допомога

## Editions and book types

edition-ru = Хавкіна, російські
edition-ru-1948 = Хавкіна, 1948
edition-bg-1981 = Болгарія, 1981
edition-uk = Українські, за Хавкіною
edition-uk-2023 = Книжкова палата, 2023
edition-ties = Лише коли знаки збігаються
edition-short-ru = російські
edition-short-ru-1948 = 1948 р.
edition-short-bg-1981 = Болгарія
edition-short-uk = Хавкіна
edition-short-uk-2023 = 2023 р.
type-author = за автором
type-title = за назвою
type-corporate = організація
type-biography = біографія
type-classic = класик
type-long-author = За автором
type-long-title = За назвою
type-long-corporate = Колективний автор
type-long-biography = Біографія: за героєм
type-long-classic = Класик марксизму
choose-edition = За якими таблицями дати знак?
choose-type = За яким словом ставити книжку?
table-needed =
    Таблиць Книжкової палати 2023 року в мене немає: номери в них інші, а вгадувати я не буду.
    Візьміть українські знаки за Хавкіною або надішліть свій примірник таблиць: /table

## A book

card-row = Рядок «{ $syllable }» { $number }.
card-stored = Записано в розділ { $label }.
card-stored-fiction = Записано без індексу.
card-not-stored = Не записано: немає розділу.
ask-author = Хто автор? Від цього залежить знак. Поки не записую.
card-copies = { $count ->
    [one] { $count } примірник.
    [few] { $count } примірники.
   *[many] { $count } примірників.
}
card-left = Ліворуч на полиці: { $book }
side-left = (ліворуч)
card-right = Праворуч на полиці: { $book }
side-right = (праворуч)
card-was = Попередній знак: { $sign }.
card-was-author = Попередній автор: «{ $text }».
card-was-title = Попередня назва: «{ $text }».
card-was-class = Попередній розділ: { $label }.
card-was-copies = Було примірників: { $count }.
card-unshelved = Звідти книжку видалено.
edit-copies-stay = До правки в повідомленні була книжка, яка у вас уже є. Якщо ви зарахували її примірником, він залишився:
card-differs = За таблицею виходить інший знак: { $sign }.
card-elsewhere = Цей автор має книжку під іншим знаком: { $book }
sign-unchanged = Знак не змінився.
removed = Запис видалено: { $book } ({ $label }).
removed-marks-stay = Знаки сусідніх книжок не змінюються:
no-class = без індексу
and-more = …і ще { $count }
ask-subject = Про кого книжка «{ $book }»? Напишіть прізвище, наприклад: Стус В. С.
ask-initials =
    { $book }
    Напишіть ініціали автора, наприклад: Н. А.
ask-class =
    { $book }
    Напишіть розділ, наприклад 94(477). Назву словами візьміть у лапки.
ask-correction =
    Натисніть на рядок, щоб скопіювати, виправте й надішліть:
    <code>{ $fields }</code>
correction-not-taken = На виправлення це не схоже, тому запис «{ $book }» я не змінював.
edit-forgotten = Цього повідомлення я вже не пам’ятаю, тому нічого не змінюю. Надішліть його знову або знайдіть книжку: /history
ask-sign =
    { $book }
    Зараз знак { $sign }. Напишіть той, що має бути на корінці.
not-a-sign = «{ $text }» не схоже на знак: потрібна літера і дві або три цифри.

## How a sign was made

why-edition = Таблиці: { $name }.
why-no-table = Таблиці, за якою дано цей знак, у мене зараз немає. Сам знак збережено.
why-mark-namesake = «{ $mark }» — ініціал, відрізняє від однофамільця.
why-mark-same-author = «{ $mark }» — знак твору, за назвою.
why-mark-same-first-word = «{ $mark }» — від першого відмінного слова назви.
why-mark-same-first-word-body = «{ $mark }» — від першого відмінного слова в назві організації.
rule = (правило { $number })
rule-of = ({ $edition }: правило { $number })
note-author = Знак дається за прізвищем автора: { $word }.
note-first-author = Знак дається за першим з авторів: { $word }.
note-many-authors = Авторів понад три ({ $detail }), тому знак за назвою.
note-et-al = Невідомо, скільки авторів. Якщо понад три, потрібен знак за назвою.
note-editor = Редактор і упорядник не автори: таку книжку ставлять за назвою.
note-surname-guess = Припускаю, що прізвище — { $word }.
note-author-guess = Повідомлення можна зрозуміти по-різному. Даю знак за словом «{ $word }».
note-class-guess = Не певен, чи «{ $detail }» — розділ.
note-printed-differs = У книжці вказано знак { $detail }, а за таблицею виходить цей. Перевірте.
note-pseudonym = Псевдонім, не схожий на ім'я, ставлять за першим словом.
note-double-surname = У подвійного прізвища { $detail } береться перша частина.
note-particle = Частка читається разом із прізвищем: { $detail }.
note-title = Знак дається за першим словом назви: { $word }.
note-title-name = Назва схожа на ім'я людини, тому знак за прізвищем: { $word }.
note-numeral = Число { $detail } читаю словами, перше з них — «{ $word }».
note-corporate = Знак дається за першим словом у назві організації: { $word }.
note-classic = У розділі класика знак дається за назвою.
note-volume-sign = У зібранні творів класика замість знака ставлять номер тому.
note-biography = Біографію ставлять за прізвищем її героя: { $word }.
note-subject-guess = Припускаю, що герой книжки — { $word }.
note-biographer = «{ $detail }» — перша літера прізвища автора біографії.
note-alias = За вашим списком «{ $detail }» ставиться як «{ $word }».
note-apostrophe-hard = Апостроф читається як ъ.
note-apostrophe-ignored = Апостроф не враховується.
note-old-spelling = Старе написання «{ $detail }» читається по-новому.
note-russian-spelling = «{ $detail }» за болгарськими правилами читається як «{ $word }».
note-short-i = Й читається як И.
note-ukrainian-letters = У таблиці Хавкіної українські літери шукають так: { $detail }.
note-nearest-letter = Такої літери в таблиці немає, взято найближчу: { $detail }.
note-by-analogy = Таблиці на { $detail } у Хавкіної немає: номер дано за аналогією.
note-bare-letter = Таблиці на { $detail } немає, тому знак — сама літера.
note-letter-eleven = Слова на { $detail } завжди отримують число 11.
note-row = Слово починається зі складу «{ $detail }» із таблиці.
note-previous-row = Береться найближчий попередній за абеткою склад: «{ $detail }».
note-own-table = Рядок узято із завантаженої таблиці.
note-gap = У завантаженій таблиці після { $detail } пропуск: звіртеся з книжкою.
note-other-reading = У деяких копіях таблиці в цьому рядку стоїть «{ $detail }»: звіртеся з книжкою.
note-holder = Це персональний знак: { $detail }
note-holder-assumed = Вважаю, що це { $detail } Для однофамільця вкажіть ініціали.
note-zero = Знак цього рядка персональний ({ $detail }), тому додано 0.
note-zero-off = Знак цього рядка персональний ({ $detail }), але 0 ви вирішили не додавати.
note-personal-row = Це рядок персонального знака ({ $detail }), а четвертої цифри в таблицях немає.
note-hyphen = Після { $detail } ставиться дефіс, щоб не сплутати літеру з цифрою.
note-latin-sign = Книжки латиницею стоять у кінці розділу під знаком +Л.
note-cutter-sanborn = Це номер за таблицею Кеттера — Сенборна, а не за латинською таблицею Хавкіної.
note-volume = Номер тому ({ $detail }) пишеться під знаком.
note-edition-mark = Номер видання ({ $detail }) пишеться вгорі.

## Collisions

collision-copy = Ця книжка у вас уже є. Дублет має той самий знак.
twin-unchanged = Запис, який ви змінювали, поки лишився без змін.
twins-which = Ці книжки у вас уже є. Якщо якась із них насправді інша, натисніть її номер, і я запишу її окремо.
twins-more = Якщо потрібної книжки тут немає, надішліть її окремим повідомленням.
collision-twice = Таку саму книжку вже записано в цьому розділі. Зайвий запис можна видалити.
collision-same-author = { $count ->
    [one] Цей автор має тут ще { $count } книжку.
    [few] Цей автор має тут ще { $count } книжки.
   *[many] Цей автор має тут ще { $count } книжок.
}
collision-namesake = ⚠ Знак { $sign } у цьому розділі вже має однофамілець:
collision-same-first-word = ⚠ Під знаком { $sign } уже стоїть книжка з тим самим першим словом:
collision-other-word = ⚠ Знак { $sign } у цьому розділі вже має інша книжка:
collision-same-serial = ⚠ Номер { $sign } у цьому розділі вже має інша книжка:
collision-left = Такий самий знак мають інші книжки розділу; вирішено залишити так.
collision-settled = Літера після числа відрізняє її від книжок із тим самим номером.
remedy-namesake = Можна розрізнити їх ініціалом: <b>{ $sign }</b>.
remedy-other-word = За вашою тризначною таблицею: <b>{ $sign }</b>.
remedy-same-author = Можна додати знак твору: <b>{ $sign }</b>.
remedy-same-first-word = Можна розрізнити їх літерою: <b>{ $sign }</b>.
remedy-same-serial = Можна взяти наступний вільний: <b>{ $sign }</b>.
remedy-relabel-it = Попередню книжку треба буде перепідписати: { $sign }.
remedy-relabel = { $count ->
    [one] Перепідписати треба буде { $count } попередню книжку.
    [few] Перепідписати треба буде { $count } попередні книжки.
   *[many] Перепідписати треба буде { $count } попередніх книжок.
}
remedy-initials = Щоб розрізнити авторів, бракує ініціалів.
remedy-none = За назвою їх не розрізнити: задайте знак самі або залиште так.
remedy-order = На полиці спершу { $first }, потім { $second }
remedy-shared = За правилами знак залишається в обох.
remedy-third-digit = Третю цифру дають лише тризначні таблиці; вигадувати її я не буду.
relabel-now = { $count ->
    [one] Перепідпишіть { $count } книжку:
    [few] Перепідпишіть { $count } книжки:
   *[many] Перепідпишіть { $count } книжок:
}

## Buttons

button-edition = Таблиці: { $name }
button-type = Тип: { $name }
button-why = Чому?
button-undo = Скасувати запис
button-undo-change = ↩ Повернути як було
button-change = Змінити…
button-back = ‹ Назад
button-cancel = Скасувати
button-make-default = Завжди за цими таблицями
button-use-edition = Взяти: { $edition }
button-load-table = Надіслати таблицю
button-take = Взяти { $sign }
button-relabel = Перепідписати
button-leave = Залишити так
button-own-sign = Свій знак
button-namesake = Це однофамілець
button-initials = Ініціали: { $book }
button-count-copy = Ще один примірник
button-another = Це інша книжка
button-another-named = Це інша книжка: { $book }
button-twins = Це інші книжки…
button-more-copies = Це ще примірники: +{ $count }
button-join = Об’єднати примірники
button-into = У { $label }
button-into-fiction = Худ. літ. без індексу
button-into-other = Вказати розділ
button-subject = Книжка про іншу людину
button-biography = Це біографія: { $name }
button-no-zero = Не додавати 0
button-edition-mark = Вказати видання: { $number }
button-no-edition-mark = Без номера видання ({ $number })
button-is-class = { $text } — це розділ
button-not-class = { $text } — це не розділ
button-swap = Автор ⇄ назва → { $sign }
button-no-author = Без автора: { $word } → { $sign }
button-correct = Виправити текст
button-move = В інший розділ
button-spine = Знак на корінці
button-remove = Видалити
button-restore = Повернути
button-fewer = − примірник
button-more = + примірник
button-card = ‹ До знака
button-to-class = Розділ { $label }
button-classes = ‹ Усі розділи
button-rename = Перейменувати
button-merge = Об'єднати
button-unsettled = ⚠ Збіги знаків
button-undo-all = Скасувати все
button-show-books = Відкрити книжки
button-order = Порядок на полиці
button-aliases = Два написання
button-own-table = Власна таблиця
button-remove-table = Прибрати: { $edition }
button-forget = Так, стерти все
button-take-in = { $count ->
    [one] Записати { $count } книжку
    [few] Записати { $count } книжки
   *[many] Записати { $count } книжок
}
button-columns = Не ті стовпці
button-no-column = Такого стовпця немає
button-sign-file = Готово, проставити знаки
button-labels = Ярлики
button-unprinted = Ще не надруковані: { $count }
button-of-class = Увесь розділ…
button-of-file = Файл { $name }
button-start-cell = Почати з клітинки: { $cell }
button-print = Отримати PDF
button-unprint = Не надрукувалося
toast-done = Готово
toast-already = Це вже зроблено
toast-left = Залишено як є
toast-changed = Відтоді запис змінився. Нічого не змінюю, перегляньте ще раз
toast-gone = Цього запису вже немає, або він не ваш
toast-removed = Цю книжку вже видалено
toast-not-stored = Цю книжку не записано
toast-too-many-copies = В одному записі не може бути понад 999 примірників
toast-default = Тепер ваші таблиці: { $name }
toast-no-zero = Більше не додаю 0. Повернути можна в /settings
toast-merged = Об'єднано. Нових збігів знаків: { $count }

## Many books in one message

batch-stored = { $count ->
    [one] Записано { $count } книжку.
    [few] Записано { $count } книжки.
   *[many] Записано { $count } книжок.
}
batch-removed = { $count ->
    [one] Видалено { $count } запис.
    [few] Видалено { $count } записи.
   *[many] Видалено { $count } записів.
}
batch-altered = Змінено записів: { $count }.
batch-unchanged = У записах нічого не змінилося.
batch-twins = Уже є, не записано: { $count }.
batch-passed-over = Змінилися відтоді й залишені як є: { $count }.
batch-classless = Без розділу, не записано: { $count }.
batch-unsure = Зі знаком «?» не записано: { $count }. Надішліть їх по одній.
batch-failed = Не зрозумів рядків: { $count }.
batch-clashes = Збігів знаків: { $count }.
remark-guess = імовірно за словом «{ $word }»
remark-unsure = незрозуміло, хто автор
remark-copy = уже є
remark-removed = запис видалено
remark-not-stored = не записано
remark-same-author = той самий автор
remark-namesake = ⚠ однофамілець
remark-same-first-word = ⚠ те саме перше слово
remark-same-serial = ⚠ номер зайнятий
remark-other-word = ⚠ знак зайнятий

## Checking a label and a shelf

check-help =
    Надішліть прізвища і знаки з корінців, по книжці в рядку:
    <code>Костенко К72
    Франко Ф83</code>
    Якщо надішлете тільки знаки, перевірю їхній порядок.
check-no-sign = У «{ $text }» не бачу знака.
check-no-name = ? { $text }: без прізвища не перевірити.
check-unsigned = ? { $text }: не бачу знака.
checked-right = Правильно: { $count }.
checked-wrong = Неправильно: { $count }.
checked-unchecked = Не вдалося перевірити: { $count }.
check-right = ✓ <code>{ $sign }</code> — правильно для «{ $word }».
check-wrong = ✗ Потрібен <code>{ $sign }</code>, а не { $label } («{ $word }»).
check-differs = За Хавкіною виходить <code>{ $sign }</code>, а не { $label } («{ $word }»).
verdict-personal = У рядку з персональним знаком годиться і з нулем, і без нього.
verdict-third-digit = Перші дві цифри правильні; третя — з тризначних таблиць, її я не перевіряю.
verdict-reading = Правильно, якщо ставити за словом «{ $detail }».
verdict-prefix = Схоже, взято склад «{ $detail }», з якого слово починається, а потрібен найближчий за абеткою.
verdict-swapped = Схоже, переставлено цифри.
verdict-neighbour = Схоже, око зісковзнуло на рядок поруч: { $label } — це «{ $detail }».
verdict-by-title = Такий знак виходить за назвою.
verdict-by-author = Такий знак виходить за першим автором.
verdict-by-subject = Такий знак виходить, якщо ставити книжку як біографію.
verdict-other-edition = Такий знак дають інші таблиці: { $detail }.
verdict-renumbered = Можливо, { $label } взято з таблиць 2023 року: номери в них інші, і перевірити за ними я не можу.
verdict-letter = Не та літера: знак має починатися з { $detail }.
verdict-other-row = { $label } — це рядок «{ $detail }».
verdict-no-row = Рядка { $label } у моїх таблицях немає.
span = <b>{ $sign }</b>: слова від «{ $start }» до «{ $end }», не включно.
span-last = <b>{ $sign }</b>: слова від «{ $start }» до кінця літери.
span-holder = Знак персональний ({ $holder }); решта слів отримує його з нулем.
span-third-digit = Це за першими двома цифрами; третя — з тризначних таблиць.
span-serial = <b>+Л</b>: книжки латиницею, у кінці розділу.
span-none = Рядка { $sign } у таблицях немає ({ $edition }).
span-books = { $count ->
    [0] У вас книжок із цим знаком немає.
    [one] У вас із цим знаком { $count } книжка:
    [few] У вас із цим знаком { $count } книжки:
   *[many] У вас із цим знаком { $count } книжок:
}
order-help =
    Надішліть знаки або шифри так, як вони стоять на полиці, хоча б два:
    <code>Г28, Г27, Г275</code>
order-right = ✓ Порядок правильний.
order-unplaced = { $count ->
    [one] ⚠ У { $count } рядку не бачу знака, його місце не перевірено.
    [few] ⚠ У { $count } рядках не бачу знака, їхнє місце не перевірено.
   *[many] ⚠ У { $count } рядках не бачу знака, їхнє місце не перевірено.
}
order-of-the-rest = Решта стоять по порядку:
order-move = { $count ->
    [one] Переставте { $count } книжку. Правильний порядок:
    [few] Переставте { $count } книжки. Правильний порядок:
   *[many] Переставте { $count } книжок. Правильний порядок:
}
order-first = на початок
order-after = поставити після { $other }

## History

history-empty = Записаних книжок поки немає.
history-overview =
    Книжок: { $books }, розділів: { $classes }.
    Виберіть розділ або знайдіть книжку: <code>/history Костенко</code>
history-class = { $count ->
    [one] <b>{ $label }</b>: { $count } книжка
    [few] <b>{ $label }</b>: { $count } книжки
   *[many] <b>{ $label }</b>: { $count } книжок
}
history-found = { $count ->
    [0] За запитом «{ $query }» нічого немає.
    [one] «{ $query }»: { $count } книжка
    [few] «{ $query }»: { $count } книжки
   *[many] «{ $query }»: { $count } книжок
}
history-unsettled = { $count ->
    [0] Невирішених збігів немає.
   *[other] Невирішених збігів: { $count }
}
history-page = Стор. { $page } з { $pages }.
history-tap = Натисніть номер, щоб відкрити книжку.
ask-rename = Як має називатися розділ { $label }? Якщо такий уже є, я запропоную їх об'єднати. Назву словами візьміть у лапки.
ask-merge = { $count ->
    [one] Розділ { $target } уже є. Перенести до нього { $count } книжку з { $source }? Знаки не зміняться.
    [few] Розділ { $target } уже є. Перенести до нього { $count } книжки з { $source }? Знаки не зміняться.
   *[many] Розділ { $target } уже є. Перенести до нього { $count } книжок з { $source }? Знаки не зміняться.
}
merge-copies = Але книжки, які там уже є, стануть їхніми примірниками, з тим самим знаком.
class-renamed = Розділ { $old } тепер називається { $new }.
class-merged = Книжки з { $old } перенесено до { $new }.
class-joined = Стали примірниками тих самих книжок: { $count }.
class-empty = У розділі { $label } книжок уже немає. Виберіть інший: /history
export-xlsx = { $count ->
    [one] { $count } книжка. Надішліть цей файл мені, і я відновлю їх.
    [few] { $count } книжки. Надішліть цей файл мені, і я відновлю їх.
   *[many] { $count } книжок. Надішліть цей файл мені, і я відновлю їх.
}
export-csv = { $count ->
    [one] { $count } книжка у форматі CSV.
    [few] { $count } книжки у форматі CSV.
   *[many] { $count } книжок у форматі CSV.
}
forget-ask = Стерти всі ваші книжки (примірників: { $count }), файли, таблиці й налаштування? Повернути їх буде неможливо. Зберегти копію: /export
forget-again = Поки нічого не стерто: від того запитання минув час або книжки змінилися.
forget-done = Усе стерто.
forget-cancelled = Нічого не стерто.

## Settings

settings = <b>Налаштування</b>
setting-edition = Таблиці
setting-language = Мова
setting-marks = Знак твору
setting-zero = Нуль у Т530
about-edition = За якими таблицями давати знаки новим книжкам? Записані знаки не зміняться.
about-language = Якою мовою відповідати?
about-marks = Знак твору — перша літера назви після числа: К72м. Коли його додавати?
about-zero = У російських таблицях знак Т53 персональний, і за правилами інші слова цього рядка отримують Т530. Багато бібліотек нуль не пишуть.
language-auto = Як у Telegram
marks-edition = За правилами таблиць
marks-second-title = З другої книжки автора
marks-never = Ніколи
zero-on = Додавати
zero-off = Не додавати
aliases-help =
    Один автор повинен мати один знак. Щоб ставити одне написання як інше, надішліть:
    <code>Косач = Українка</code>
alias-added = Запам'ятав: «{ $name }» ставлю як «{ $filed }», знак { $sign }. Записаних знаків не змінюю.
alias-removed = Цю пару я забув.
aliases-full = У списку вже { $count } пар. Приберіть зайві: /alias

## A library's own table

table-help =
    Щоб працювати за власною таблицею, надішліть її файлом (HAV.MNU з ІРБІС, Excel, CSV) або текстом, по сторінці в повідомленні:
    <code>А 11 Б
    Аба 12 Ба</code>
    Спершу я її перевірю.
table-own = { $count ->
    [one] Ваша таблиця ({ $edition }): { $count } рядок.
    [few] Ваша таблиця ({ $edition }): { $count } рядки.
   *[many] Ваша таблиця ({ $edition }): { $count } рядків.
}
table-common = Адміністратор завантажив спільну таблицю ({ $edition }).
table-read = { $count ->
    [one] Прочитано: { $count } рядок. Літери: { $letters }
    [few] Прочитано: { $count } рядки. Літери: { $letters }
   *[many] Прочитано: { $count } рядків. Літери: { $letters }
}
table-faults = { $count ->
    [0] Пропусків і порушень порядку немає.
    [one] Перевірте { $count } місце:
    [few] Перевірте { $count } місця:
   *[many] Перевірте { $count } місць:
}
table-next = Поки нічого не замінено. Надішліть наступну сторінку або виправлені рядки. Якщо все готово, виберіть, за чиїми правилами з нею працювати:
table-installed = { $count ->
    [one] Тепер працюю за вашою таблицею: { $count } рядок, правила «{ $edition }». Записані знаки не змінилися. Прибрати її: /table
    [few] Тепер працюю за вашою таблицею: { $count } рядки, правила «{ $edition }». Записані знаки не змінилися. Прибрати її: /table
   *[many] Тепер працюю за вашою таблицею: { $count } рядків, правила «{ $edition }». Записані знаки не змінилися. Прибрати її: /table
}
table-removed = Таблицю прибрано. Записані знаки не змінилися.
table-for-ties = Знаки лишаються двозначними. Третю цифру запропоную, коли в різних книжок збіжиться знак. Прибрати таблицю: /table
table-cancelled = Таблиці не змінилися.
fault-order = { $place } «{ $detail }»: не за абеткою
fault-gap = пропуск між { $detail } і { $place }
fault-twice = { $place } трапляється двічі, «{ $detail }» пропущено
fault-unread = рядок { $place } не прочитано: { $detail }

## Files of books

report-books = { $count ->
    [one] У файлі { $count } книжка.
    [few] У файлі { $count } книжки.
   *[many] У файлі { $count } книжок.
}
report-new = Отримали знак: { $count }
report-agrees = ✓ Знак правильний: { $count }
report-differs = ✗ Розходиться з таблицею: { $count }
report-collide = ⚠ Збігається з іншою книжкою: { $count }
report-repeat = Повтори рядків, вважаю їх примірниками: { $count }
report-known = Уже є у вас, цих записів не змінюю: { $count }
report-elsewhere = ⚠ Уже є у вас в іншому розділі: { $count }
report-error = Без знака: { $count }
report-row = Рядок { $row }. { $reason }
columns-taken = Стовпці. { $columns }
columns-skipped = Книжок не знайдено, аркуш залишено як є.
columns-doubt = Не певен, у якому стовпці «{ $role }». Виберіть:
columns-which = У якому стовпці «{ $role }»?
columns-help = Натисніть на те, що вказано неправильно. Якщо автор і назва (або розділ і знак) в одному стовпці, виберіть його для обох.
columns-guessed = Стовпець «{ $role }» вибрано навмання. Задати його: --column { $option }=ЛІТЕРА
column-none = немає
column-author = Автор
column-title = Назва
column-class = Розділ
column-sign = Авторський знак
column-recorded = Знак у файлі
column-record = Запис
column-volume = Том
column-copies = Примірників
column-call-number = Шифр
column-remark = Примітка
sheet-books = Книжки
take-offer = Записати книжки до вас?
take-spines = Знаки залишаться такими, як на корінцях.
take-classless = Книжки без розділу ({ $count }) стануть на полицю без індексу.
take-changed = Поки нічого не записано: відтоді знаки вийшли іншими. Перегляньте нову таблицю.
take-edition = Знаки ті, що були у відповіді на файл: { $name }.
take-nothing = Нових книжок для запису в цьому файлі немає.
remark-agrees = Знак { $label } правильний.
remark-differs = Знак { $label } розходиться з таблицею.
remark-readings = Імовірно за словом «{ $word }»; інакше: { $others }.
remark-stored = Уже записана у вас під знаком { $sign }.
remark-stored-copies = Примірників у записі: { $count }.
remark-elsewhere = Така книжка є у вас в іншому розділі: { $label }.
remark-repeat = Дублет книжки вище.
remark-collision-namesake = Той самий знак має однофамілець.
remark-collision-same-first-word = Той самий знак має книжка з тим самим першим словом.
remark-collision-other-word = Той самий знак має інша книжка розділу.
remark-collision-same-serial = Той самий номер має інша книжка розділу.
remark-remedy = Можна розрізнити: { $sign }.
fault-record = Запис № { $detail } пошкоджено.
fault-encoding = У тексті є нечитабельні символи.
fault-date = Excel перетворив розділ на дату ({ $detail }). Задайте стовпцю текстовий формат і впишіть розділ знову.
fault-sign = «{ $detail }» не схоже на авторський знак; таку книжку я не запишу.
stage-waiting = Чекаю своєї черги…
stage-reading = Читаю файл…
stage-signing = Добираю знаки…
stage-checking = Звіряю з полицею…
stage-storing = Записую…
stage-writing = Пишу таблицю…
stage-labels = Готую ярлики…
file-nothing-stored = Нічого не записано.
file-too-big = Файл більший за { $detail } МБ. Поділіть його на частини.
file-too-big-unpacked = У розпакованому вигляді файл більший за { $detail } МБ. Залиште в ньому лише список книжок.
file-too-many-cells = У таблиці понад { $detail } клітинок. Приберіть зайві стовпці й випадкові записи далеко від списку.
file-too-many-books = У файлі понад { $detail } книжок. Поділіть його на частини.
file-too-many-labels = Ярликів понад { $detail }. Друкуйте за розділами.
file-too-heavy = На цей файл забракло пам'яті або часу. Збережіть його заново або поділіть на частини.
file-damaged = Файл пошкоджено. Збережіть його заново й надішліть ще раз.
file-encrypted = Файл захищено паролем. Збережіть його без пароля.
file-unknown-format = Це не список книжок. Я читаю Excel (XLSX, XLS), ODS, CSV, простий текст, RUSMARC, MARC 21 і вивантаження ІРБІС.
file-unknown-encoding = Не впізнаю кодування файлу. Збережіть його в UTF-8.
file-no-books = У файлі немає книжок. Потрібні рядки з автором або назвою.
file-no-rows = У файлі немає рядків таблиці. Потрібні склад і число, наприклад «Аба 12».
file-is-table = Це авторська таблиця, а не список книжок.
file-not-fetched = Не вдалося отримати файл. Надішліть його ще раз.
file-no-labels = Друкувати нічого: ярликів не залишилося. Вибрати інші книжки: /labels
file-no-glyph = У шрифті ярликів немає цих символів: { $detail } Приберіть їх із розділу або знака.

## Labels

labels-which = Для яких книжок потрібні ярлики?
labels-unprinted = Ярлики, які ще не надруковано.
labels-of-class = Ярлики для розділу { $label }.
labels-of-file = Ярлики для файлу { $name }. Неправильні знаки замінено правильними.
labels-corrected = Неправильні знаки виправлено лише на ярликах: у записах залишається знак із корінця. Переклеївши ярлик, відкрийте книжку в /history і натисніть «Знак на корінці».
labels-paper = На якому папері А4 друкуєте?
labels-ready = { $count ->
    [one] { $count } ярлик. Друкуйте в масштабі 100%, без припасування до сторінки. Наступна вільна клітинка: { $cell }.
    [few] { $count } ярлики. Друкуйте в масштабі 100%, без припасування до сторінки. Наступна вільна клітинка: { $cell }.
   *[many] { $count } ярликів. Друкуйте в масштабі 100%, без припасування до сторінки. Наступна вільна клітинка: { $cell }.
}
labels-captioned = Під кожним ярликом дрібно написано, для якої він книжки.
labels-keyed = Зі сторінки { $page } іде список, який ярлик для якої книжки. Його друкуйте на звичайному папері.
labels-key = Який ярлик для якої книжки
labels-key-place = аркуш { $page }, ряд { $row }, № { $column }
ask-cell = З якої клітинки почати? Напишіть число від 1 до { $cells }. Рахуйте зліва направо, по { $columns } у ряду.
paper-plain = Звичайний, з лініями різу
paper-65 = 65 наліпок, 38×21,2 мм
paper-l7651 = 65 наліпок із проміжками (L7651)
paper-40 = 40 наліпок, 48,5×25,4 мм
paper-24 = 24 наліпки, 70×37 мм

## Errors

error-empty = Немає ні автора, ні назви.
error-no-word = Тут немає слова, за яким можна дати знак.
error-too-long = Задовго: на одну книжку не більше { $detail } символів.
error-class-too-long = Розділ довший за { $detail } символів.
error-no-table = Для слова «{ $detail }» таблиці немає: у ній немає такої літери.
error-mixed-script = У слові «{ $detail }» змішано кирилицю й латиницю. Наберіть його знову.
error-cyrillic-needed = Книжка не іноземною мовою, тому напишіть «{ $detail }» кирилицею, як воно читається.
error-table-needed = Таблицю 2023 року не завантажено.
error-letter-missing = У завантаженій таблиці немає літери { $detail }.
error-row-missing = У завантаженій таблиці немає рядка для слова «{ $detail }»: літера починається пізніше.
error-subject-needed = Для біографії потрібне прізвище її героя.
error-unknown-reading = За словом «{ $detail }» цю книжку поставити не можна.
unreadable = Фото, наліпок і голосу я не розбираю: лише текст і файли зі списками.
unknown-command = Команди /{ $name } немає. Що я вмію: /help
private-only = Це особисте: напишіть мені в окремому чаті.
not-allowed = Цей бот відкритий не для всіх. Повідомте адміністратору свій номер: <code>{ $id }</code>
failure = Щось пішло не так, і це повідомлення не оброблено. Нічого не записано. Спробуйте написати інакше.
reply-refused = Я все зробив, але Telegram не прийняв мою відповідь. Перевірте записи: /history
disk-full = Книжку не записано: на сервері скінчилося місце. Повідомте адміністратора. Я відповім, коли місце з'явиться; якщо відповіді не буде добу, надішліть знову.
flood = Повідомлень дуже багато. Відповім на всі по черзі, приблизно на одне за секунду. Швидше надіслати книжки одним повідомленням або файлом.

## The terminal chat

chat-welcome =
    Напишіть, наприклад: Костенко; Маруся Чурай; 821.161.2
    Кнопка: #1. Файл: @список.xlsx. Виправити останнє: #edit текст.
    Новий рядок: \ у кінці. Команди: /help. Вихід: Ctrl-D.
chat-no-button = Кнопки { $text } в останній відповіді немає.
chat-no-file = Немає такого файлу: { $text }
chat-disk-full = Книжку не записано: на диску немає місця або він закритий для запису.
chat-locked = Книжку не записано: база зайнята іншою програмою. Повторіть.

## Delivery

document-too-large = Файл { $name } завеликий: його не надіслати навіть в архіві ZIP. Запитайте менше за раз: ярлики для одного розділу, список частинами або /export xlsx. Якщо не допоможе, повідомте адміністратора бота.

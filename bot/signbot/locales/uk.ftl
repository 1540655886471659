### Model-written. A message that is used on a button or in a file must hold no markup.

## Start and help

start =
    Я доберу авторський знак за таблицями Хавкіної й попереджу, якщо він уже зайнятий на вашій полиці.

    Напишіть або продиктуйте автора, назву й розділ:
    <code>Костенко Маруся Чурай 821.161.2</code>
    Отримаєте шифр <b>821.161.2 К72</b>, а книжку я запишу.

    Потрібен лише знак? Досить прізвища.
    Таблиці: { $edition }.
help =
    Надішліть автора, назву й розділ, одну книжку або список:
    <code>Костенко Маруся Чурай 821.161.2</code>
    З розділом я запишу книжку, без нього підкажу знак і розділ.

    Пишіть мені звичайними словами:
    <b>розділ 821.161.2</b> — для всіх наступних книжок
    <b>25 прим.</b> — скільки примірників
    <b>інв 10234, 150 грн</b>, <b>спиши 10234</b>, <b>інвентарна книга</b>
    <b>помилилася, розділ 94(477)</b> або <b>скасувати</b>
    <b>перевір Франко Ф83</b> — чи правильний знак
    <b>перевірка фонду</b> — звірити полиці із записами
    <b>який УДК у городу</b>, <b>що таке 94(477)</b>
    <b>мої книжки</b>, <b>знайди Франка</b>
    <b>ярлики</b>, <b>експортуй в Excel</b>, <b>запросити колегу</b>
    <b>налаштування</b>, <b>видали всі мої дані</b>

    Великий список надішліть файлом: Excel, Word, CSV, ІРБІС, MARC.
description = Авторський знак за таблицями Хавкіної. Надішліть: Костенко; Маруся Чурай; 821.161.2
hint-example = Напишіть, наприклад: <code>Костенко; Маруся Чурай; 821.161.2</code>
hint-guide = Пам’ятка з малюнками є на сторінці бота, у вкладці «Бібліотека».
hint-photo = Можна не друкувати, а надіслати фото звороту титульного аркуша.
sign-help = Напишіть книжку після команди: <code>/sign Костенко; Берестечко; 821</code>
hint-table = Надішліть повну таблицю або приберіть її: /table
hint-spelling = Напишіть це слово українськими літерами, як воно читається.
inline-hint = Напишіть прізвище або назву
command-start = З чого почати
command-sign = Дібрати знак (для групи)
command-check = Перевірити знак на корінці
command-order = Розставити шифри за порядком
command-class = Який розділ обрати
command-history = Мої книжки
command-labels = Ярлики для друку
command-export = Експортувати в Excel
command-alias = Один автор, два написання
command-table = Власна таблиця
command-library = Колеги та пристрої
command-settings = Налаштування
command-forget = Стерти мої дані
command-help = Допомога
key-books = Мої книжки
key-check = Перевірити полицю
key-labels = Ярлики
key-section = Задати розділ
key-settings = Налаштування
key-help = Допомога

## Plain words

talk-greeting =
    Вітаю! Надішліть автора, назву й розділ, і я дам авторський знак:
    <code>Костенко Маруся Чурай 821.161.2</code>
talk-thanks = Будь ласка! Будуть ще книжки — надсилайте.
talk-bye = До побачення! Усе записане збережеться.
talk-ok = Добре. Надсилайте наступну книжку.
talk-dropped = Добре, нічого не змінюю.
talk-choose = Виберіть, будь ласка, кнопкою:
talk-nothing-to-undo = В останній відповіді я нічого не змінював, тож немає чого скасовувати.
quote-unclear = Нічого не змінював: не певен, що треба зробити. Натисніть кнопку під тим повідомленням або знайдіть книжку: «знайди Шевченка».
talk-isbn = Це ISBN: автора за ним я не дізнаюся. Надішліть автора й назву з титульного аркуша.
talk-unclear =
    Не зрозумів, нічого не записую. Напишіть коротше, наприклад:
    <code>Шевченко Кобзар 821.161.2</code>
talk-not-found = Такої книжки серед записаних не знайшов.
talk-chatter = Гаразд, це не книжка, нічого не записую. Буде книжка — надішліть автора й назву.
how-add =
    Надішліть автора, назву й розділ, у будь-якому порядку:
    <code>Костенко Маруся Чурай 821.161.2</code>
    Якщо потрібен лише знак, досить прізвища.
how-author = Пишіть автора як на книжці. Якщо авторів двоє чи троє, знак дається за першим. Якщо їх понад три, автора немає або вказано лише упорядника, знак за назвою: надішліть тільки назву й розділ.
how-refile = Надішліть книжку й натисніть під нею «Знак за…»: там можна вибрати знак за назвою, за особою, про яку книжка, чи за іншою частиною імені.
how-foreign = Пишіть автора так, як його надруковано на книжці: російською — то російською, латиницею — то латиницею. Якщо в чомусь не буду певен, скажу. Змінити таблиці для книжки можна кнопкою «Таблиці» під знаком.
how-sign = Авторський знак — перша літера прізвища автора й число з авторських таблиць: Костенко — К72. Його пишуть під розділом, і книжки стають за абеткою. Після літер, схожих на цифри, ставлять дефіс: З-14. Звідки взято знак книжки, покаже кнопка «Чому?».
how-tables = Зараз я працюю за таблицями: { $name }. Інше видання можна вибрати в налаштуваннях.
how-delete = Напишіть «видали» й автора або назву. Або відкрийте книжку в «Моїх книжках» і натисніть «Видалити». Видалену можна повернути.
how-mistake = Одразу після запису напишіть, що не так: «помилилася, розділ 94(477)». Давнішу книжку спершу знайдіть: «знайди Франка», натисніть її номер і виправте.
how-copies =
    Допишіть число до книжки або надішліть його одразу після неї:
    <code>Істер Математика 5 клас 51 25 прим.</code>
    Знак у всіх примірників один, а ярлик буде для кожного.
how-volumes =
    Томи мають спільний знак, а номер тому друкується на ярлику під ним. Напишіть, скільки їх, і я запропоную записати кожен:
    <code>Франко Твори у 3 томах 821.161.2</code>
    Або надішліть перший із позначкою «том 1», а потім «і том 2».
how-section = Розділ — це індекс, під яким книжки стоять на полиці: 821.161.2, 94(477). Напишіть «розділ 821.161.2», і я записуватиму до нього всі наступні книжки. Перейменувати розділ чи об’єднати два можна в «Моїх книжках»; порожній зникає сам.
how-index = Надішліть книжку без розділу, і я запропоную до трьох. Або спитайте: «який УДК у городу», «що таке 94(477)», <code>/class 883</code>. Це підказки: індекс, надрукований на звороті титульного аркуша, надійніший. Старі індекси на книжках мені не заважають.
how-clash = У книжок одного автора знак спільний, так і має бути. Якщо один знак вийшов у різних авторів, я попереджаю й пропоную, як їх розрізнити. Однофамільців розрізняють за ініціалами, тому пишіть їх.
how-shelving = У розділі книжки стоять за знаками: спершу літера, потім цифри по одній (Г27, Г275, Г28). За однакового знака однофамільці йдуть за ініціалами чи іменами, книжки одного автора — за абеткою назв, томи — за номерами. Готовий порядок розділу є в «Моїх книжках».
how-file = Надішліть книжки одним повідомленням, по одній у рядку; у першому можна написати «розділ 821.161.2». Великий список надішліть файлом: Excel, Word, CSV, ІРБІС, MARC.
how-photo = Надішліть фото звороту титульного аркуша, самого титулу або каталожної картки: я прочитаю автора, назву й розділ. Можна кілька фото одразу. Штрихкодів і голосових я не читаю, але текст можна продиктувати мікрофоном на клавіатурі.
how-printing = Перешліть файл із ярликами туди, де є принтер: натисніть на нього й виберіть «Поділитися». Під час друку вкажіть «Фактичний розмір» (100%), інакше ярлики зсунуться.
how-relabel = Вирішувати вам. Якщо книжка через знак стоїть не за абеткою, ярлик краще змінити. { how-spine }
how-spine = Щоб книжка мала ваш знак, спершу запишіть або знайдіть її, а потім напишіть «залиш знак Ш38». Те саме робить кнопка «Знак на корінці» під «Ще…».
how-price = Я грошей не беру й оплати не приймаю.
how-beyond = Цього я не вмію. Я даю авторські знаки, веду книжки з їхніми примірниками й друкую ярлики. Видачу й читачів ведіть як раніше.
how-privacy = Ваші книжки зберігаються там, де працює бот, і не зникнуть. Їх бачите ви, запрошені вами колеги й адміністратор бота. На новому пристрої чи в очищеному браузері їх відкриє ваше посилання для входу або код із попереднього пристрою. Копію надішлю на слово «експортуй».
how-access = Паролів тут немає. Щоб увійти до своєї чи спільної бібліотеки, надішліть мені код із запрошення (12 цифр) або своє посилання для входу. Новий код дасть колега або ваш попередній пристрій: /library. Там само відключають загублений телефон. Якщо увійти нічим, посилання видасть адміністратор бота. Із втратою телефона чи очищенням браузера книжки не стираються.
how-stocktake = Під час перевірки фонду ви йдете вздовж полиці й надсилаєте, що на ній стоїть, а я відмічаю. Наприкінці назву, чого немає, що не на місці та що не записано. Один розділ: <code>/stocktake 821.161.2</code>
how-none-seen = Книжки в цьому повідомленні я не впізнав і нічого не відмітив. Під час перевірки фонду надсилайте знак, прізвище, назву або номер.
how-note = Номер, ціну чи нотатку пишіть разом із книжкою або одразу після неї: «інв 10234, 150 грн, дар».
how-merge = Щоб перенести весь розділ, відкрийте його в «Моїх книжках» і перейменуйте.
ask-meant = Не певен, що зрозумів, тому нічого не змінював. Що зробити?
offer-how-add = Як записати книжку
offer-setsection = Задати розділ для стосу
offer-how-index = Який розділ обрати
offer-find = Переглянути мої книжки
offer-checklabels = Перевірити знаки
offer-how-shelving = Як розставляти книжки
offer-print = Зробити ярлики
offer-how-printing = Як надрукувати файл
offer-export = Отримати список в Excel
offer-how-file = Надіслати багато книжок
offer-how-clash = Якщо знаки збіглися
offer-how-authors = Авторів багато чи немає
offer-how-volumes = Книжка має кілька томів
offer-how-foreign = Книжка іншою мовою
offer-how-beyond = Що бот уміє, а що ні
offer-people = Колеги, інший пристрій
offer-how-access = Як увійти до своєї бібліотеки
offer-add = Записати: { $value }
offer-delete = Видалити
offer-delete-all = Видалити всі { $count } прим.
offer-write-off = Списати { $value } з { $count }
offer-restore = Повернути
offer-store = Записати в розділ { $value }
offer-class = Перенести в { $value }
offer-whole = Без автора
offer-author = Автор «{ $value }»
offer-title = Назва «{ $value }»
offer-sign = Знак { $value }
offer-copies = Усього { $value } прим.
offer-note = Нотатка «{ $value }»
offer-section = Наступні книжки — у розділ { $value }
offer-end-section = Закінчити розділ
offer-search = Знайти: { $value }
offer-look-up = Дізнатися знак: { $value }
offer-merge = Перенести весь розділ { $value }
offer-editbook = Виправити
offer-showbook = Показати
offer-locate = Де стоїть книжка
offer-order = Розставити за порядком
offer-settings = Налаштування
offer-help = Допомога
ask-new-title =
    { $book }
    Напишіть правильну назву.
ask-new-author =
    { $book }
    Напишіть правильного автора.
propose-delete = Видалити запис?
propose-delete-all = Видалити запис з усіма примірниками ({ $count })?
propose-class = Перенести до розділу { $value }?
propose-store = Записати до розділу { $value }?
propose-copies = Виправити кількість примірників на { $value }?
propose-sign = Поставити знак { $value }?
propose-title = Виправити назву на «{ $value }»?
propose-author = Виправити автора на «{ $value }»?
propose-whole = Записати без автора, з назвою «{ $value }»?
propose-add = Записати так? Поки не записую.
propose-write-off = Списати { $count } прим. датою { $date }?
propose-note = Дописати нотатку «{ $value }»?
propose-restore = Повернути цю видалену книжку?
talk-nothing-removed = Видалених книжок немає, повертати нічого.

## The class of the next books, and the shelf's class

section-on = Поточний розділ: <b>{ $label }</b>. До нього записую наступні книжки.
section-how = Надсилайте автора й назву. Розділ діє, доки ви не назвете інший або не перерветеся на дві години.
section-too = Наступні книжки теж запишу туди, доки не скажете «закінчити розділ».
section-off = Поточного розділу більше немає. Щоб записати книжку, пишіть розділ разом із нею.
ask-section = До якого розділу записувати наступні книжки? Напишіть його, наприклад 821.161.2.
ask-list-class = До якого розділу їх записати? Напишіть його.
ask-shelf = У вас уже є розділ { $label }. Ставити такі книжки до нього?
shelf-agreed = Запам’ятав: книжки з такими індексами ставлю до { $label }.
shelf-declined = Запам’ятав: таких індексів до { $label } не скорочую.

## Suggested classes, and a misspelt author

note-spelling-guess = Може, автор — { $detail }? Тоді знак інший.
doubt-own-spelling = Книжка з такою назвою у вас уже є, і автор там — { $author }, знак { $sign }. Чи немає описки?
remark-spelling = може, { $author }: тоді { $sign }
card-which-class = До якого розділу? Оберіть або напишіть.
card-no-suggestion = Розділ підказати не можу: надішліть його або спитайте за темою, наприклад «який УДК у городу».
photo-suggested = Оберіть відповідний, і я запишу.
button-other-class = Інший розділ…
button-move-to = Перенести до { $label }
button-for-book = ← «{ $book }»
button-class-books = Книжки в { $label } · { $count }
class-contradicted = Перевірте розділ: { $author } — це «{ $name }», зазвичай { $label }.
scheme-bbk = ББК
scheme-udc = УДК
genre-prose = проза
genre-poetry = вірші
genre-drama = п’єси
genre-children = для дітей
class-is = <code>{ $label }</code> — { $name } (≈ { $other })
class-is-under = <code>{ $label }</code> входить до { $broader } — { $name } (≈ { $other }). Точніше я не знаю.
class-today = Тепер пишуть: { $labels }. Міняти старий індекс заради мене не треба.
class-also = Пишуть і так: { $labels }
class-unknown = Індексу { $label } в моїх таблицях немає. Записувати до нього книжки можна.
class-for = За запитом «{ $words }» найімовірніше:
class-not-found = Розділ для «{ $words }» підказати не можу. Назвіть тему іншими словами.
history-related = У назвах «{ $query }» немає, але є такі розділи:
ask-list-guesses = Розділи зі знаком «?» — мої здогади. Прийміть їх або напишіть один розділ для всіх.
take-guesses = Або прийміть мої здогади про розділи ({ $count }). Вони в останньому стовпці: перегляньте їх, бувають помилки.
button-all-guesses = Прийняти всі здогади · { $count }
button-guesses = Прийняти за розділами…
guesses-by-class = Натисніть розділ, і я запишу книжки, які до нього відніс.
take-left = Решту книжок файлу не записано: { $count }.
button-take-rest = Записати решту…
column-guess = Здогад про розділ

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
type-author = автором
type-title = назвою
type-corporate = організацією
type-biography = особою
type-classic = класиком
type-long-author = За автором
type-long-title = За назвою
type-long-corporate = Колективний автор
type-long-biography = Біографія: за особою
type-long-classic = Класик марксизму
choose-edition = За якими таблицями дати знак?
choose-type = За яким словом ставити книжку?
table-needed =
    Таблиць Книжкової палати 2023 року в мене немає: номери в них інші, а вгадувати я не буду.
    Візьміть українські знаки за Хавкіною або надішліть свій примірник таблиць: /table

## A book

card-row = За таблицею: { $syllable } — { $number }.
card-stored = Записано.
card-corrected = Виправлено.
card-in-stock = Ця книжка у вас є.
card-in-section = Записано до поточного розділу { $label }.
card-shelved = Ви просили ставити такі книжки до { $label }, тому не до { $index }.
card-has-it = У вас уже є: { $book }
card-stored-fiction = Записано без індексу.
card-not-stored = Не записано.
card-send-class = Щоб записати, надішліть розділ.
card-no-title = Це лише знак. Щоб записати книжку, надішліть її з назвою.
card-place-left = На полиці після { $sign } { $name }{ $stop }
card-place-right = На полиці перед { $sign } { $name }{ $stop }
card-biography = Якщо це біографія, знак потрібен за особою, про яку книжка.
doubt-which-author = Не певен, хто автор: { $word } чи { $other }.
doubt-is-author = Не певен, що «{ $word }» — автор. Якщо автора немає, знак потрібен за словом «{ $other }».
doubt-no-author = Автора не бачу, даю знак за словом «{ $word }». Чи автор — { $other }?
doubt-which-class = Не певен, який розділ: { $label } чи { $other }.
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
card-was-authorless = Раніше автора не було.
card-was-title = Попередня назва: «{ $text }».
card-was-class = Попередній розділ: { $label }.
card-was-copies = Було примірників: { $count }.
card-volumes = Томів кілька, а запис і ярлик одні. Записати кожен том окремо?
batch-volumes = Тепер кожен том має свій запис, усього { $count }.
card-unshelved = Звідти книжку видалено.
edit-copies-stay = До правки в повідомленні була книжка, яка у вас уже є. Якщо ви зарахували її примірником, він залишився:
card-differs = За таблицею виходить інший знак: { $sign }.
card-elsewhere = Цей автор має книжку під іншим знаком: { $book }
card-note = Нотатка: { $text }
card-was-note = Попередня нотатка: «{ $text }».
card-was-noteless = Раніше нотатки не було.
card-alone = Інших книжок у цьому розділі немає.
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
    Напишіть розділ, наприклад 94(477). Якщо його названо словами, візьміть їх у лапки.
ask-correction =
    Що виправити? Напишіть правильного автора, назву або розділ. Зараз записано:
    <code>{ $fields }</code>
edit-forgotten = Цього повідомлення я вже не пам’ятаю, тому нічого не змінюю. Надішліть його знову або знайдіть книжку: /history
ask-sign =
    { $book }
    Зараз знак { $sign }. Напишіть той, що має бути на корінці.
ask-copies =
    { $book }
    Скільки всього примірників? Зараз { $count }. Напишіть число.
bad-answer = «{ $text }» сюди не підходить. Відповідайте ще раз або напишіть «скасувати».
copies-out-of-range = Примірників може бути від 1 до { $most }.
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
note-author-guess = Не певен, хто автор. Даю знак за словом «{ $word }».
note-class-guess = Не певен, чи «{ $detail }» — розділ.
note-printed-differs = У книжці вказано знак { $detail }, а за таблицею виходить цей. Перевірте.
note-pseudonym = Псевдонім, не схожий на ім’я, ставлять за першим словом.
note-double-surname = У подвійного прізвища { $detail } береться перша частина.
note-particle = Частка читається разом із прізвищем: { $detail }.
note-title = Знак дається за першим словом назви: { $word }.
note-title-name = Назва схожа на ім’я людини, тому знак за прізвищем: { $word }.
note-numeral = Число { $detail } читаю словами, перше з них — «{ $word }».
note-corporate = Знак дається за першим словом у назві організації: { $word }.
note-classic = У розділі класика знак дається за назвою.
note-volume-sign = У зібранні творів класика замість знака ставлять номер тому.
note-biography = Біографію ставлять за прізвищем особи, про яку книжка: { $word }.
note-subject-guess = Припускаю, про кого книжка: { $word }.
note-biographer = «{ $detail }» — перша літера прізвища автора біографії.
note-alias = За вашим списком «{ $detail }» ставиться як «{ $word }».
note-apostrophe-hard = Апостроф читається як ъ.
note-apostrophe-ignored = Апостроф не враховується.
note-old-spelling = Старе написання «{ $detail }» читається по-новому.
note-russian-spelling = «{ $detail }» за болгарськими правилами читається як «{ $word }».
note-short-i = Й читається як И.
note-ukrainian-letters = У таблиці Хавкіної українські літери шукають так: { $detail }.
note-nearest-letter = Такої літери в таблиці немає, взято найближчу: { $detail }.
note-by-analogy = У моїй копії таблиць немає літери { $detail }: номер дано за аналогією.
note-bare-letter = Таблиці на { $detail } немає, тому знак — лише літера.
note-letter-eleven = Слова на { $detail } завжди отримують число 11.
note-row = Слово починається зі складу «{ $detail }» із таблиці.
note-previous-row = Береться найближчий попередній за абеткою склад: «{ $detail }».
note-own-table = Рядок узято із завантаженої таблиці.
note-gap = У завантаженій таблиці після { $detail } пропуск: звірте з друкованими таблицями.
note-other-reading = У деяких копіях таблиці в цьому рядку стоїть «{ $detail }»: звірте з друкованими таблицями.
note-holder = Це персональний знак: { $detail }
note-holder-assumed = Вважаю, що це { $detail } Для однофамільця вкажіть ініціали.
note-zero = Без нуля це персональний знак ({ $detail }), тому іншим додають 0.
note-zero-off = Знак цього рядка персональний ({ $detail }), але 0 ви вирішили не додавати.
note-personal-row = Це рядок персонального знака ({ $detail }), а четвертої цифри в таблицях немає.
note-hyphen = Після { $detail } ставиться дефіс, щоб не сплутати літеру з цифрою.
note-latin-sign = Книжки латиницею стоять у кінці розділу під знаком +Л.
note-cutter-sanborn = Це номер за таблицею Кеттера — Сенборна, а не за латинською таблицею Хавкіної.
note-volume = Номер тому ({ $detail }) пишеться під знаком.
note-edition-mark = Номер видання ({ $detail }) пишеться вгорі.

## Collisions

collision-copy = Ця книжка у вас уже є, знак той самий.
ask-copy = Надійшли ще примірники?
twin-unchanged = Запис, який ви змінювали, поки лишився без змін.
twins-which = Ці книжки у вас уже є. Якщо якась із них насправді інша, натисніть її номер, і я запишу її окремо.
twins-more = Якщо потрібної книжки тут немає, надішліть її окремим повідомленням.
collision-twice = Таку саму книжку вже записано в цьому розділі. Зайвий запис можна видалити.
collision-same-author = { $count ->
    [one] Цей автор має тут ще { $count } книжку.
    [few] Цей автор має тут ще { $count } книжки.
   *[many] Цей автор має тут ще { $count } книжок.
}
collision-namesake = ⚠ Під знаком { $sign } у цьому розділі вже стоїть автор із таким самим прізвищем:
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
remedy-relabel-it = Попередню книжку треба буде перешифрувати: { $sign }.
remedy-relabel = { $count ->
    [one] Перешифрувати треба буде { $count } попередню книжку.
    [few] Перешифрувати треба буде { $count } попередні книжки.
   *[many] Перешифрувати треба буде { $count } попередніх книжок.
}
remedy-initials = Щоб розрізнити авторів, бракує ініціалів.
remedy-none = За назвою їх не розрізнити: задайте знак самі або залиште так.
remedy-order = На полиці спершу { $first }, потім { $second }
remedy-shared = За правилами знак залишається в обох.
remedy-third-digit = Залиште так або впишіть власний знак із третьою цифрою з тризначних таблиць.
relabel-now = { $count ->
    [one] Перешифруйте { $count } книжку:
    [few] Перешифруйте { $count } книжки:
   *[many] Перешифруйте { $count } книжок:
}

## Buttons

button-edition = Таблиці: { $name }
button-type = Знак за: { $name }
button-why = Чому?
button-undo = Скасувати
button-rest = Ще…
button-store = Записати…
button-confirm = ✓ Записати
button-mend = Виправити…
button-field-author = Автор
button-field-title = Назва
button-field-class = Розділ
button-other-author = Інший автор…
button-authorless = Автора немає
button-do-not-store = Не записувати
button-next-photo = Показати наступну
button-undo-change = ↩ Повернути як було
button-other-buttons = Інші кнопки → { $page }/{ $pages }
button-back = ‹ Назад
button-cancel = Скасувати
button-make-default = Завжди за цими таблицями
button-use-edition = Взяти: { $edition }
button-load-table = Надіслати таблицю
button-take = Взяти { $sign }
button-relabel = Перешифрувати
button-leave = Залишити так
button-own-sign = Власний знак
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
button-copies = Примірники…
button-volumes = Записати за томами ({ $count })
button-card = ‹ До знака
button-to-class = Розділ { $label }
button-classes = ‹ Усі розділи
button-rename = Перейменувати розділ
button-merge = Об’єднати
button-unsettled = ⚠ Збіги знаків
button-undo-all = Скасувати все
button-show-books = Відкрити книжки
button-order = Порядок на полиці
button-sign-anyway = Це назва книжки
button-yes = Так
button-no = Ні
button-just-one = Списати лише один
button-end-section = Закінчити розділ
button-move-it = Перенести до { $label }: { $book }
button-move-all = Перенести до { $label } останній список ({ $count })
button-shelve = Так, до { $label }
button-own-index = Ні, окремо
button-merge-rest = Перенести й решту з { $label } ({ $count })
button-ask-shelves = Знову питати про довгі індекси
button-add-copies = Додати { $count }, усього { $total }
button-copies-in-all = Усього їх { $count }
button-aliases = Два написання
button-own-table = Власна таблиця
button-remove-table = Прибрати: { $edition }
button-forget = Так, стерти все
button-forget-me = Так, стерти мої дані
button-take-in = { $count ->
    [one] Записати { $count } книжку
    [few] Записати { $count } книжки
   *[many] Записати { $count } книжок
}
button-columns = Не ті стовпці
button-preview = Перевірити за рядками
button-wrong-file = Не той файл
button-read-anyway = Усе одно прочитати
button-not-on-spines = Знаків ще немає на корінцях
button-on-spines = Знаки вже на корінцях
button-undo-stored = Скасувати їх запис
button-surname-first = Ні, прізвище перед іменем
button-surname-last = Ні, прізвище після імені
button-title-first = Ні, спочатку назва
button-title-last = Ні, спочатку автор
button-heading-classes = Брати розділи із заголовків
button-no-heading-classes = Ні, заголовки не розділи
button-books-only = Пропускати заголовки й підсумки
button-every-row = Ні, це теж книжки
button-no-column = Такого стовпця немає
button-sign-file = Готово, проставити знаки
button-labels = Ярлики
button-unprinted = Ще не надруковані: { $count }
button-of-class = Увесь розділ…
button-of-book = Лише: { $book }
button-of-file = Файл { $name }
button-start-cell = Почати з клітинки: { $cell }
button-print = Отримати PDF для друку
button-unprint = Не надрукувалося
toast-done = Готово
toast-already = Це вже зроблено
toast-left = Залишено як є
toast-changed = Відтоді запис змінився. Нічого не змінюю, перегляньте ще раз
toast-photo-changed = Ви вже виправили цю книжку. Ось яка вона тепер.
toast-gone = Цього запису вже немає, або він не ваш
toast-removed = Цю книжку вже видалено
toast-not-stored = Цю книжку не записано
toast-too-many-copies = В одному записі не може бути понад 999 примірників
toast-default = Тепер ваші таблиці: { $name }
toast-no-zero = Більше не додаю 0. Повернути можна в /settings
toast-merged = Об’єднано. Нових збігів знаків: { $count }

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
batch-unsure = Не записано рядки з «?»: { $count }. Надішліть їх по одній.
batch-failed = Не зрозумів рядків: { $count }.
batch-skipped = Рядок «{ $text }» пропустив: це не схоже на книжку.
batch-clashes = Збігів знаків: { $count }.
remark-guess = імовірно за словом «{ $word }»
remark-unsure = незрозуміло, хто автор
remark-copy = уже є
remark-shelved = замість { $index }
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
check-right = ✓ <code>{ $sign }</code> — правильно («{ $word }»).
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
order-so = На полиці вони стоять так:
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
    Книжок: { $books }, примірників: { $copies }, розділів: { $classes }.
    Виберіть розділ або напишіть, що знайти: <code>знайди Костенко</code>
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
ask-rename = Як має називатися розділ { $label }? Якщо такий уже є, я запропоную їх об’єднати. Назву словами візьміть у лапки.
ask-merge = { $count ->
    [one] Розділ { $target } уже є. Перенести до нього { $count } книжку з { $source }? Знаки не зміняться.
    [few] Розділ { $target } уже є. Перенести до нього { $count } книжки з { $source }? Знаки не зміняться.
   *[many] Розділ { $target } уже є. Перенести до нього { $count } книжок з { $source }? Знаки не зміняться.
}
merge-copies = Якщо та сама книжка є в обох, її примірники додадуться.
class-renamed = Розділ { $old } тепер називається { $new }.
class-merged = Книжки з { $old } перенесено до { $new }.
class-joined = Стали примірниками тих самих книжок: { $count }.
class-empty = У розділі { $label } книжок уже немає. Виберіть інший: /history
no-such-class = Такого розділу у вас немає.
export-xlsx = { $count ->
    [one] { $count } книжка. Це й запасна копія: за цим файлом я зможу їх відновити.
    [few] { $count } книжки. Це й запасна копія: за цим файлом я зможу їх відновити.
   *[many] { $count } книжок. Це й запасна копія: за цим файлом я зможу їх відновити.
}
export-csv = { $count ->
    [one] { $count } книжка у форматі CSV.
    [few] { $count } книжки у форматі CSV.
   *[many] { $count } книжок у форматі CSV.
}
forget-ask = Стерти всі ваші книжки (примірників: { $count }), файли, таблиці й налаштування? Повернути їх буде неможливо. Зберегти копію: /export
forget-ask-shared = Стерти дані про вас: ім’я, пристрої, листування й файли? Книжки не зітруться: вони залишаться в колег, а ви втратите до них доступ. Зберегти копію: /export
forget-again = Поки нічого не стерто: від того запитання минув час або в бібліотеці щось змінилося.
forget-done = Усе стерто.
forget-done-shared = Дані про вас стерто. Книжки залишилися в колег.
forget-cancelled = Нічого не стерто.

## Copies, write-offs and the inventory book

copies-count = { $count } прим.
copies-came = надходження { $date }
copies-printing = вид. { $text }
copies-gone = списано { $date }
copies-in-all = Усього примірників: { $count }.
card-was-details = Було: { $text }.
card-written-off = Усі примірники списано. Книжка залишається в інвентарній книзі.
card-others-stay = Ваші примірники прибрано. Решту записано або списано пізніше, вони залишаються.
toast-written-off = Цю книжку списано
remark-gone = списано
nothing-changed = Нічого не змінював.
ask-number =
    { $book }
    Напишіть інвентарний номер. Можна з ціною й датою: <code>10234, 150 грн, дар</code>
ask-price =
    { $book }
    Напишіть ціну одного примірника: <code>150</code> або <code>320,50</code>
ask-number-again = Поки це в нотатці. Напишіть правильний інвентарний номер.
ask-price-again = Поки це в нотатці. Напишіть ціну одного примірника.
unread-number = Не розібрав інвентарний номер: «{ $text }».
unread-price = Не розібрав ціну: «{ $text }».
unread-date = Такої дати немає або вона ще не настала: «{ $text }».
unread-kept = Ці слова залишено в нотатках книжок.
number-taken = № { $numbers } уже зайнятий: { $book }.
number-withheld = Без цього номера: { $book }.
numbers-more-taken = Ще зайнятих номерів: { $count }. Вони в нотатках книжок зі знаком «?».
numbers-given = Надано номери: { $numbers }.
ask-whose-number = Уже записано № { $own }. № { $new } — це ще примірники чи виправлення?
hint-renumber = Щоб виправити, напишіть: <code>номер не { $old }, а { $new }</code>
ask-copy-details = Тепер ви надіслали: { $text }. Це нові примірники?
twin-known-copies = Ви надіслали: { $text }. Цей номер уже записано, нічого не змінював.
ask-write-off = Скільки примірників списати? Можна з причиною: <code>3, загублені</code>
ask-write-off-numbers = Які номери списати? У цієї книжки: { $numbers }
write-off-done = Списано { $date }: { $count } прим.
write-off-reason = Причина: { $text }.
write-off-leaves = залишиться { $count }
write-off-left = залишилося { $count }
write-off-unknown = № { $numbers } у вас не записано. Нічого не списав.
write-off-already = № { $number } уже списано { $date }. Нічого не змінював.
write-off-too-many = Списати { $count } не можна: у цієї книжки лише { $copies } прим.
numbering-on = Кожному новому примірнику я надаю інвентарний номер. Наступний: <b>{ $number }</b>.
numbering-off = Зараз я записую лише ті інвентарні номери, що ви назвете. Можу надавати їх і сам.
numbering-on-labels = Номер друкується на ярлику.
ask-last-number = Щоб я продовжив вашу інвентарну книгу, напишіть її останній зайнятий номер.
count-on_hand = У фонді зараз
count-arrived = Надійшло
count-written_off = Списано
count-since = з { $date }
count-until = по { $date }
count-ever = за весь час
count-class = у розділі { $label } з підрозділами
count-query = за словами «{ $text }»
count-total = { $copies } прим., назв: { $books }.
count-worth = Сума: { $sum }.
count-unpriced = Без ціни, до суми не ввійшли: { $count } прим.
count-by-entry = У { $count } прим. немає дати надходження, рахував за днем запису.
count-undated = Не рахував { $count } прим.: їхньої точної дати я не знаю.
count-unheeded = За умовою «{ $text }» рахувати не вмію. Ось підрахунок без неї.
command-inventory = Інвентарна книга
inventory-sent = Інвентарна книга для друку на A4: примірники, списання для акта й підсумки. Це робоча таблиця, а не затверджена форма.
inventory-in-notes = Книжок, у яких номер, ціна чи джерело є лише в нотатці: { $count }. Перенести їх до своїх стовпців? Це можна скасувати.
inventory-heading = { $title } на { $date }. Робоча таблиця, не затверджена форма
inventory-copies = Інвентарна книга
inventory-write-offs = Списання
inventory-totals = Підсумки
inventory-date = Дата
inventory-number = Інв. номер
inventory-book = Автор і назва
inventory-year = Рік
inventory-price = Ціна
inventory-call-number = Шифр
inventory-note = Примітка
inventory-gone = Списано
inventory-count = Прим.
inventory-sum = Сума
inventory-reason = Причина
inventory-division = Відділ
inventory-titles = Назв у фонді
inventory-arrived = Надійшло
inventory-on-hand = У фонді
inventory-unpriced = З них без ціни
inventory-total = Усього
inventory-day-total = Разом за { $date }
file-too-many-copies = Примірників понад { $detail }: стільки рядків в один файл не ввійде. Експортуйте книжки: /export.
button-number-price = Номер, ціна…
button-write-off = Списати…
button-write-off-all = Списати всі { $count }
button-reinstate = Повернути до фонду
button-renumber = Виправити номер
button-same-copies = Це ті самі примірники, дописати
button-from-note = З нотатки: { $text }
button-from-notes = Перенести з нотаток
button-end-numbering = Не надавати номерів
button-numbers-on-labels = Друкувати номер на ярлику
button-numbers-off-labels = Не друкувати номер на ярлику
offer-details = { $value }
propose-details = Записати: { $value }?
offer-writeoff = Списати
offer-write-off-numbers = Списати № { $value }
offer-count = Порахувати примірники
offer-inventory = Отримати інвентарну книгу
offer-numbering = Інвентарні номери
offer-numbers-from = Надавати новим примірникам номери з { $value }
offer-numbers-end = Більше не надавати номерів
offer-numbers-on-labels = Друкувати номер на ярлику
offer-numbers-off-labels = Не друкувати номер на ярлику
copies-each = по { $price }
copies-partly-priced = { $price }, але не в усіх
copies-unnumbered = без номера: { $count }
copies-price = ціна { $price }
copies-then-in-all = усього буде { $count } прим.
card-gone = Списано: { $count } прим.
card-back = Списання скасовано: { $count } прим.
propose-numbers-from = Останній зайнятий номер — { $last }. Надавати новим примірникам номери з { $first }?
ask-date-again = Поки це в нотатці. Дату можна надіслати так: <code>надійшла 12.11.2025</code>

## Colleagues and devices

library = <b>Ваша бібліотека</b>. Книжок: { $count }.
library-alone = Запросіть колегу, і книжки стануть спільними: я помічу збіг знаків, хто б їх не записав.
member-you = (ви)
member-founder = засновник
member-since = з { $day }
member-unnamed = Без імені
ask-name = Як вас називати? Це ім’я побачать лише колеги.
invitation-colleague = Передайте колезі цей код. Нехай надішле його мені повідомленням зі свого пристрою:
invitation-device = Відкрийте бота на іншому своєму пристрої й надішліть звідти цей код. Нікому його не давайте:
invitation-terms = Код діє { $minutes } хвилин і лише один раз.
invitation-link = Замість коду можна відкрити посилання:
ask-who-parts = Кого вилучити з бібліотеки?
ask-dismiss = Вилучити з бібліотеки: { $name }? Усі книжки залишаться у вас. Повернутися можна буде лише за новим запрошенням.
ask-leave = Піти з бібліотеки? Усі книжки, і ваші теж, залишаться в колег, а ви почнете з порожньої. Зберегти копію: /export
library-left = Ви вийшли зі спільної бібліотеки. Тепер у вас своя, порожня.
library-dismissed = Готово: ця людина більше не має доступу до ваших книжок.
library-you-were-dismissed = Засновник вилучив вас зі спільної бібліотеки. Її книжок вам більше не видно, і знаків із ними я не звіряю.
devices = <b>Ваші пристрої</b>
device-this = (ви зараз тут)
devices-only-one = Це ваш єдиний вхід. Вийти тут можна, коли буде інший.
ask-detach = Відключити пристрій «{ $name }» ({ $times })? Книжки залишаться.
ask-sign-out = Вийти на цьому пристрої? Книжки залишаться, але повернутися до них можна буде лише з іншого пристрою або за посиланням для входу.
signed-out = Ви вийшли. На цьому пристрої ваших книжок більше не видно.
key-reminder = Якщо очистити браузер, доступ до книжок зникне.
key-given = Ваше посилання для входу. Воно відкриє ваші книжки, навіть якщо браузер очищено:
key-terms = Збережіть його зараз: перешліть собі або запишіть. Потім я не зможу його показати. Нікому його не давайте: колезі потрібне запрошення.
ask-new-key = Посилання для входу у вас уже є, але показати його знову я не можу. Дати нове? Попереднє перестане працювати.
join-unknown = Цей код не підходить. Перевірте цифри: їх має бути 12. Код діє { $minutes } хвилин і лише один раз, тож може знадобитися новий.
join-unknown-link = Це посилання для входу не підходить: воно неповне, застаріло або його замінили новим. Посилання з месенджера візьміть там знову. Увійти допоможе й код з іншого вашого пристрою, запрошення колеги або нове посилання від адміністратора бота.
join-wait = Забагато спроб. Надішліть код через 15 хвилин.
join-already = Ви вже в цій бібліотеці.
join-full = В одній бібліотеці може бути не більше { $count } осіб, і місць уже немає.
join-ask = Увійти до спільної бібліотеки? Запрошує: { $name }. Книжок у ній: { $count }.
join-ask-personal = Увійти до тієї бібліотеки? Книжок у ній: { $count }. Чий це вхід: { $name }.
join-books-go = Ваші книжки ({ $count }) перейдуть до неї зі своїми знаками, а збіги я позначу. Розділити їх потім буде неможливо. Зберегти копію: /export
join-shared = Деякі ваші книжки ({ $count }) там уже записано. Це ті самі примірники чи інші?
join-leaving = З теперішньої бібліотеки ви вийдете. Її книжки залишаться в колег.
join-device = Увійде лише цей пристрій. До теперішніх книжок можна буде повернутися з інших ваших пристроїв або за попереднім посиланням для входу.
join-or-device = Або увійдіть лише на цьому пристрої: тоді ваші книжки залишаться, де були.
join-done = Ви у спільній бібліотеці. Книжок у ній: { $count }. Хто в ній працює: /library
join-done-personal = Ви увійшли. Книжок у вашій бібліотеці: { $count }.
join-edition = Таблиці: { $name }.
join-name = Натисніть кнопку і вкажіть своє ім’я, щоб колеги вас упізнали.
join-were-shared = Книжок, які там уже були: { $count }.
button-invite = Запросити колегу
button-devices = Мої пристрої
button-name = Моє ім’я
button-leave-library = Піти з бібліотеки
button-dismiss = Вилучити…
button-add-device = Підключити ще один
button-key = Посилання для входу
button-new-key = Так, дати нове
button-detach = Відключити { $number }
button-sign-out = Вийти тут
button-enter = Так, увійти
button-enter-merge = Так, об’єднати книжки
button-enter-same = Об’єднати: це ті самі
button-enter-adding = Об’єднати: це інші
button-enter-device = Увійти лише на цьому пристрої
toast-founder-only = Це може лише засновник бібліотеки
toast-alone = Крім вас, у бібліотеці нікого немає
toast-last-device = Це ваш єдиний вхід, його відключити не можна
toast-disconnected = Нічого не записано: цей пристрій відключено від бібліотеки
device-times = підключено { $since }, останній вхід { $seen }
device-disconnected = Відключено пристрій «{ $name }» ({ $times }).
device-was-disconnected = Цей пристрій відключили від бібліотеки. Її книжки цілі, але тут їх не видно, і нових я не записую. Щоб повернутися, надішліть код з іншого свого пристрою або посилання для входу.
button-begin-anew = Почати нову бібліотеку
begun-anew = Тепер у вас тут своя бібліотека, поки що порожня.
key-may-be-kept = На пристрої могло залишитися ваше посилання для входу. Якщо ним користуються інші, спершу візьміть нове: попереднє перестане працювати.
button-renew-key = Спершу взяти нове посилання
key-still-signed-in = ⚠ Ви поки що не вийшли.
button-saved-sign-out = Посилання збережено, вийти
key-may-be-known = За вашим посиланням для входу й далі можна увійти. Якщо воно могло там залишитися, замініть його.
button-replace-key = Замінити посилання
button-as-owner = Це я. { $label }
library-your-own-now = Нові книжки я записую до вашої власної, окремої.
library-founders-role = Вилучати може лише засновник. Свою роль він передає сам, а якщо не заходить { $days } днів, її може взяти будь-який учасник. Втрачений вхід засновникові поверне адміністратор.
button-pass-role = Передати роль засновника…
button-take-role = Стати засновником…
ask-who-founds = Кому передати роль засновника?
ask-pass-role = Зробити засновником: { $name }? Ви залишитеся в бібліотеці, але вилучати з неї зможе лише новий засновник.
ask-take-role = Стати засновником? Попередній засновник, { $name }, залишиться учасником, і його можна буде вилучити.
founder-idle = Засновника не було з { $day }. Його роль можна взяти собі.
ask-leave-closed = Піти з бібліотеки? Усі книжки, і ваші теж, залишаться в колег. Цей сайт працює за запрошеннями: без нового ви не зможете ним користуватися. Зберегти копію: /export
library-left-closed = Ви вийшли з бібліотеки. Повернутися можна за новим запрошенням.
join-as-her = ⚠ Це особистий вхід, а не запрошення: ви станете цією людиною, з її ім’ям і правами. Входьте, лише якщо він ваш.
join-done-by-link = Це особисте посилання: ви працюєте від імені його власника. Колезі потрібне запрошення.
button-enter-colleague = Я колега, додайте мене
button-open-page = Відкрити таблицею в браузері
page-link-given = Ваші книжки в браузері:
page-link-terms = Посилання діє { $minutes } хвилин і лише один раз. Нікому його не пересилайте.

## Settings

settings = <b>Налаштування</b>
setting-edition = Таблиці
setting-language = Мова
setting-marks = Знак твору
setting-zero = Нуль у Т530
setting-shelves = Довгі індекси скорочую до: { $labels }
about-edition = За якими таблицями давати знаки новим книжкам? Записані знаки не зміняться.
about-language = Якою мовою відповідати?
about-marks = Знак твору — перша літера назви після числа: К72м. Коли його додавати?
about-zero = У російських таблицях знак Т53 персональний, і за правилами інші слова цього рядка отримують Т530. Багато бібліотек нуль не пишуть.
language-auto = Як на пристрої
language-set = Тепер я відповідаю українською.
marks-edition = За правилами таблиць
marks-second-title = З другої книжки автора
marks-never = Ніколи
zero-on = Додавати
zero-off = Не додавати
aliases-help =
    Один автор повинен мати один знак. Щоб ставити одне написання як інше, надішліть:
    <code>Косач = Українка</code>
alias-added = Запам’ятав: «{ $name }» ставлю як «{ $filed }», знак { $sign }. Записаних знаків не змінюю.
alias-removed = Цю пару я забув.
aliases-full = У списку вже { $count } пар. Приберіть зайві: /alias

## A library’s own table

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
report-returned = Упізнаю свою таблицю: мої стовпці заповнюю наново.
report-resigned = Знак замінено: { $count }
report-typed = Знак вписали ви, залишаю: { $count }
report-agrees = ✓ Знак правильний: { $count }
report-differs = ✗ Розходиться з таблицею: { $count }
report-collide = ⚠ Збігається з іншою книжкою: { $count }
report-repeat = Повтори рядків, вважаю їх примірниками: { $count }
report-known = Уже є у вас, цих записів не змінюю: { $count }
report-elsewhere = ⚠ Уже є у вас в іншому розділі: { $count }
report-error = Без знака: { $count }
report-doubt = Під питанням: { $count }. У таблиці в них «?» у примітці.
report-copies = Примірники: { $counts }.
report-numbers = з інв. номером — { $count }
report-prices = з ціною — { $count }
report-written-off = списаних — { $count }
report-unread = ⚠ Рядків, де треба перевірити відомості про примірники: { $count }. Що саме — у примітках таблиці.
report-row = Рядок { $row }. { $reason }
report-first = Перші книжки я прочитав так:
report-no-author = без автора
decided-surname-first = Прізвище стоїть перед іменем: { $example }
decided-surname-last = Прізвище стоїть після імені: { $example }
decided-title-first = Спочатку назва, потім автор.
decided-title-last = Спочатку автор, потім назва.
decided-heading-classes = Розділи взято із заголовків: { $example }
decided-no-heading-classes = Розділи із заголовків не взято.
decided-books-only = Не книжки, залишено без знака ({ $count }): { $example }
decided-every-row = Кожен рядок вважається книжкою.
report-maybe-books = ? З них можуть бути книжками ({ $count }): { $example }
columns-taken = Стовпці. { $columns }
columns-lines = По книжці в рядку.
columns-no-class = Не схоже на розділи: { $columns }
sheets-skipped = Пропущено аркуші (приховані або без книжок): { $names }
table-values-only = Повертаю лише значення, без оформлення й формул: зберегти їх я можу тільки у звичайному XLSX без макросів і не надто великому.
table-as-csv = Таблиця не вміщується в Excel повністю, тому повертаю її в CSV.
table-cut = ⚠ Клітинки, що не вмістилися в Excel повністю: { $count }. Цілими вони збережуться в CSV.
columns-doubt = Не певен, у якому стовпці «{ $role }». Виберіть:
columns-which = У якому стовпці «{ $role }»?
columns-help = Натисніть на те, що вказано неправильно. Якщо автор і назва (або розділ і знак) в одному стовпці, виберіть його для обох.
columns-guessed = Стовпець «{ $role }» вибрано за припущенням. Задати його: --column { $option }=ЛІТЕРА
column-none = немає
column-author = Автор
column-title = Назва
column-class = Розділ
column-sign = Авторський знак
column-recorded = Знак у файлі
column-record = Запис
column-volume = Том
column-grade = Шкільний клас
column-copies = Примірників
column-note = Нотатка
column-year = Рік видання
column-publisher = Видавництво
column-number = Інв. номер
column-price = Ціна
column-sum = Сума
column-came = Дата надходження
column-source = Джерело
column-written-off = Списано
column-status = Статус примірника
column-call-number = Шифр
column-remark = Примітка
sheet-books = Книжки
take-offer = Записати книжки до вас?
take-home = Розділ: { $label }. Шифри — у таблиці.
take-where = Книжок без розділу: { $count }. У який розділ їх записати? Напишіть його.
take-stored-already = Ці книжки вже записано: { $label }. Щоб записати їх в інший розділ, спершу натисніть «Скасувати все».
take-spines = Знаки залишаться такими, як на корінцях.
take-not-on-spines = Вважаю, що на корінцях знаків ще немає: книжки чекатимуть на ярлики.
take-spines-too-late = Книжки з цього файлу вже записано. Натисніть «Скасувати все» під відповіддю про запис, а потім цю кнопку.
dropped-file = Файл { $name } прибрано.
dropped-books-stay = Але книжки з нього вже було записано, і я їх не чіпав.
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
remark-no-book = Не книжка.
remark-part-of-record = Належить до сусіднього запису.
remark-typed = Знак { $sign } вписали ви.
remark-was = Було: «{ $label }».
remark-written-off = Списано примірників: { $count }.
remark-unread = Не розібрав, залишаю в нотатці: «{ $detail }».
doubt-count = Примірників та інвентарних номерів не порівну ({ $detail }): беру більше.
doubt-none-left = Указано 0 примірників, але про списання нічого немає: вважаю, що книга є в наявності.
doubt-written-off = Схоже, щось списано, але неясно, що саме: залишаю в наявності.
doubt-undated = Дати списання немає: ставлю сьогоднішню.
doubt-stray = Рядок не схожий на решту: перевірте, чи це книжка.
doubt-author-above = Автора взято з рядка вище: перевірте.
doubt-heading = Розділ { $detail } взято із заголовка: перевірте, чи це індекс.
doubt-class = «{ $detail }» не схоже на розділ.
doubt-romanised = Книжка кирилицею, а автор латиницею. Впишіть автора так, як у книжці: знак буде іншим.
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
stage-photo = Читаю фото…
stage-signing = Добираю знаки…
stage-guessing = Добираю розділи…
stage-checking = Звіряю з полицею…
stage-storing = Записую…
stage-writing = Пишу таблицю…
stage-labels = Готую ярлики…
file-nothing-stored = Нічого не записано.
file-too-big = Файл більший за { $detail } МБ. Список поділіть на частини, а фото зменште.
file-too-big-unpacked = У розпакованому вигляді файл більший за { $detail } МБ. Залиште в ньому лише список книжок.
file-too-many-cells = У таблиці понад { $detail } клітинок. Приберіть зайві стовпці й випадкові записи далеко від списку.
file-too-many-books = У файлі понад { $detail } книжок. Поділіть його на частини.
file-too-many-labels = Ярликів понад { $detail }. Друкуйте за розділами.
file-too-heavy = На цей файл забракло пам’яті або часу. Збережіть його заново або поділіть на частини.
file-damaged = Файл пошкоджено. Збережіть його заново й надішліть ще раз.
file-encrypted = Файл захищено паролем. Збережіть його без пароля.
file-unknown-format = Це не список книг. Я читаю Excel (XLSX, XLS), Word (DOCX), ODS, CSV, HTML, простий текст, RUSMARC, MARC 21 і вивантаження ІРБІС.
file-is-document = Формату { $detail } я не читаю. Відкрийте файл у Word чи LibreOffice і збережіть як DOCX.
file-is-pdf = Формату { $detail } я не читаю. Надішліть файл Word чи Excel, з якого його зроблено, або скопіюйте список у повідомлення.
file-is-workbook = Формату { $detail } я не читаю. Відкрийте файл в Excel чи LibreOffice і збережіть як XLSX.
file-is-data = Формату { $detail } я не читаю. Вивантажте список зі своєї програми в Excel (XLSX), CSV або MARC.
file-is-archive = Це архів { $detail }. Розпакуйте його й надішліть сам список.
file-is-picture = Це зображення ({ $detail }), а не список. Надішліть список в Excel чи Word або наберіть книги повідомленням, по одній у рядку.
file-xml-entities = У цьому XML оголошено сутності (ENTITY), а я їх не розкриваю. Вивантажте записи знову: у MARCXML без DOCTYPE або в ISO 2709.
file-unknown-encoding = Не впізнаю кодування файлу. Збережіть його в UTF-8.
file-no-books = У файлі немає книжок. Потрібні рядки з автором або назвою.
file-not-a-list = Це не схоже на список книжок: радше лист, звіт, план або накладна на інший товар.
file-no-rows = У файлі немає рядків таблиці. Потрібні склад і число, наприклад «Аба 12».
file-is-table = Це авторська таблиця, а не список книжок.
file-not-fetched = Не вдалося отримати файл. Надішліть його ще раз.
file-no-labels = Друкувати нічого: ярликів не залишилося. Вибрати інші книжки: /labels
file-no-glyph = У шрифті ярликів немає цих символів: { $detail } Приберіть їх із розділу або знака.
file-photo-no-engine =
    Фото я тут читати не вмію: для цього не встановлено програму.
    { hint-example }
file-photo-unknown-format = Це зображення я відкрити не можу. Надішліть фото в JPEG, PNG, WebP або HEIC.
file-photo-damaged = Фото пошкоджене або надійшло не повністю. Надішліть його ще раз.
file-photo-too-large = Фото більше за { $detail } мегапікселі. Зменште його або зніміть у звичайному режимі.
file-photo-failed = Це фото я прочитати не зміг. Зніміть сторінку ще раз або наберіть автора й назву.
file-photo-no-text = Не бачу на фото тексту, який міг би прочитати. { photo-retake } Обкладинок, почерку й латиниці я не розбираю.
file-photo-blurred = Літер на фото не розібрати, а вгадувати я не буду. { photo-retake }
file-photo-no-book = Текст бачу, але автора й назви в ньому не знайшов. Зніміть повністю зворот титульного аркуша, сам титульний аркуш або каталожну картку. Або наберіть автора й назву.
file-photo-many-books = На фото кілька книжок, а я читаю по одній. Список надішліть текстом або файлом.
photo-retake = Зніміть зворот титульного аркуша: зблизька, при доброму світлі, тримаючи телефон нерухомо. Або наберіть автора й назву.
photo-not-stored = Прочитано з фото, ще не записано.
photo-no-class = Розділу на фото я не знайшов.
photo-printed-class = У книжці вказано розділ { $index }.
photo-check-author = Звірте прізвище з книжкою: на фото воно трапляється лише раз.
photo-check-title = Автора я не знайшов, знак дано за назвою. Звірте з книжкою.
photo-title-unsure = Назва читається погано: звірте її з книжкою.
photo-check-class = Розділ читається погано: звірте його з книжкою.
photo-class-unread = Розділу я не розібрав: надішліть його.
photo-caption-unused = Підпис «{ $text }» не схожий на розділ, я його не врахував.
photo-doubt = Не певен, що правильно прочитав: { $book }
photo-printed-sign = На сторінці надруковано знак { $sign }.
photo-which = Звірте з книжкою та виберіть. Поки нічого не записано.
photo-dropped = Добре, не записую: { $book }
photo-reminder = Книжку з фото ще не записано: { $book }
photo-others-wait = Ще не записано книжок із фото: { $count }.
photo-fields =
    Що виправити?
    Автор: { $author }
    Назва: { $title }
    Розділ: { $label }
photo-ask-author =
    Надішліть автора або саме прізвище.
    Я прочитав: <code>{ $author }</code>
photo-ask-title =
    Надішліть назву.
    Я прочитав: <code>{ $title }</code>
photo-ask-class = Надішліть розділ, наприклад <code>821.161.2</code>, або виберіть його.
file-no-room-library = Файли вашої бібліотеки вже займають { $detail } МБ, більше я не зберігаю. Старі видаляються самі; спробуйте пізніше або надішліть менший список.
file-no-room-all = У бота скінчилося місце для файлів ({ $detail } МБ). Спробуйте пізніше або повідомте адміністратора. Книжки можна надсилати повідомленнями.
take-known-copies = У книжок, які у вас уже є, у файлі вказано більше: номери, ціни чи дати. Сам я їх не записую: виберіть кнопкою, чи це ті самі примірники, чи нові.
report-delivery = Джерело й дату надходження беру із заголовка, де їх немає в рядку: { $text }.

## Labels

labels-which = Для яких книжок потрібні ярлики? Я роблю по одному на кожен примірник.
labels-store-first = Такої книжки серед записаних немає. Спершу надішліть її з розділом, і я зроблю ярлик.
labels-unprinted = Ярлики, які ще не надруковано.
labels-of-class = Ярлики для розділу { $label }.
labels-of-book = Ярлики для книжки: { $book }
labels-of-file = Ярлики для файлу { $name }. Неправильні знаки замінено правильними.
labels-corrected = Неправильні знаки виправлено лише на ярликах: у записах залишається знак із корінця. Переклеївши ярлик, відкрийте книжку в /history і натисніть «Знак на корінці».
labels-paper = На якому папері А4 друкуєте?
labels-ready = { $count ->
    [one] { $count } ярлик. Під час друку виберіть «Фактичний розмір» (100%).
    [few] { $count } ярлики. Під час друку виберіть «Фактичний розмір» (100%).
   *[many] { $count } ярликів. Під час друку виберіть «Фактичний розмір» (100%).
}
labels-next-cell = Наступна вільна наліпка: { $cell }.
labels-captioned = Під кожним ярликом дрібно написано, для якої він книжки.
labels-keyed = Зі сторінки { $page } іде список, який ярлик для якої книжки. Його друкуйте на звичайному папері.
labels-key = Який ярлик для якої книжки
labels-key-place = аркуш { $page }, ряд { $row }, № { $column }
labels-except = Пропускати частину книжок я не вмію. Виберіть розділ, для якого потрібні ярлики.
ask-cell = З якої клітинки почати? Напишіть число від 1 до { $cells }. Рахуйте зліва направо, по { $columns } у ряду.
paper-plain = Звичайний, різати ножицями
paper-65 = 65 наліпок, 38×21,2 мм
paper-l7651 = 65 наліпок із проміжками (L7651)
paper-40 = 40 наліпок, 48,5×25,4 мм
paper-24 = 24 наліпки, 70×37 мм

## Errors

error-empty = Немає ні автора, ні назви.
error-no-word = Тут немає слова, за яким можна дати знак.
error-too-long = Задовго: на одну книжку не більше { $detail } символів.
error-class-too-long = Розділ довший за { $detail } символів.
error-no-table = У слові «{ $detail }» є літера, для якої я не маю таблиці.
error-mixed-script = У слові «{ $detail }» змішано кирилицю й латиницю. Наберіть його знову.
error-cyrillic-needed = Книжка не іноземною мовою, тому напишіть «{ $detail }» кирилицею, як воно читається.
error-table-needed = Таблицю 2023 року не завантажено.
error-letter-missing = У завантаженій таблиці немає літери { $detail }.
error-row-missing = У завантаженій таблиці немає рядка для слова «{ $detail }»: літера починається пізніше.
error-subject-needed = Для біографії потрібне прізвище особи, про яку книжка.
error-unknown-reading = За словом «{ $detail }» цю книжку поставити не можна.
error-copies-out-of-range = Не записано: примірників може бути від 1 до { $detail }. Якщо це наклад, надішліть книжку без нього.
unreadable = Стікерів, відео й голосу я не розбираю: лише текст, фото сторінок і файли зі списками.
unknown-command = Команди /{ $name } немає. Що я вмію: /help
private-only = Це особисте: напишіть мені в окремому чаті.
not-allowed = Цей бот відкритий не для всіх. Повідомте адміністратору свій номер: <code>{ $id }</code>
failure = Щось пішло не так, і це повідомлення не оброблено. Нічого не записано. Спробуйте написати інакше.
reply-refused = Я все зробив, але мою відповідь не вдалося доставити. Перевірте записи: /history
disk-full = Книжку не записано: на сервері скінчилося місце. Повідомте адміністратора. Я відповім, коли місце з’явиться; якщо відповіді не буде добу, надішліть знову.
flood = Повідомлень дуже багато. Відповім на всі по черзі, приблизно на одне за секунду. Швидше надіслати книжки одним повідомленням або файлом.

## The web page

page-title = Авторський знак
page-shelf = Г65 К72 С88 У45 Ф83 Ш37
page-library = Бібліотека
page-guide = Пам’ятка
page-conversation = Листування
page-you = Ви:
page-bot = Бот:
page-hint = Автор, назва, розділ
page-send = Надіслати
page-attach = Додати файл або фото
page-drop = Відпустіть, щоб надіслати
page-edit = Виправити повідомлення
page-editing = Редагування
page-edited = виправлено
page-copy = Скопіювати
page-copied = Скопійовано
page-qr = QR-код цього посилання
page-sending = Надсилаю…
page-working = Працюю…
page-earlier = Давніші повідомлення
page-later = До останніх повідомлень
page-not-sent = Не надіслано: немає зв’язку. Повторіть, коли він з’явиться. Двічі нічого не запишеться.
page-stale = Не надіслано: сторінка застаріла. Повторіть. Якщо не виходить, дозвольте цьому сайту cookie.
page-busy = Не надіслано: забагато звернень. Повторіть пізніше.
page-too-long = Не надіслано: задовго для повідомлення. Розділіть його або надішліть список файлом.
page-not-found = Такої сторінки немає.
page-bad-link = Це посилання неповне. Скопіюйте його цілком.
page-file-gone = Цього файлу тут уже немає. Попросіть його знову.
page-closed = Сюди входять за запрошенням. Введіть код від колеги або відкрийте своє посилання для входу. Якщо їх немає, зверніться до адміністратора.
page-code = Код запрошення
page-code-only = Спершу введіть код запрошення: 12 цифр.
page-invited = Вас запрошують до бібліотеки. Її книжки відкриються в цьому браузері.
page-sign-in = Це посилання для входу. Ваші книжки відкриються в цьому браузері.
page-enter = Увійти
page-whose-link = Це особисте посилання для входу. Його власник: { $name }.
page-enter-as-owner = Увійти: це моє посилання
page-screens = Розділи сайту
page-chat = Чат
page-books = Книжки
page-labels = Ярлики
page-details = Показати книжки
page-unanswered = Ще працюю. Натисніть ту саму кнопку трохи згодом: двічі нічого не запишеться.

## The page's screens

books-add = Додати книжку
books-how = Додайте першу тут або візьміть список із файлу. Фото сторінки надішліть у чат.
books-to-chat = Відкрити чат
upload-link = З файлу
upload-title = Книжки з файлу
upload-which = Список книжок: Excel, Word, CSV, текст, експорт з ІРБІС або MARC
upload-none = Спершу виберіть файл.
upload-how = Запишу лише позначені рядки, з усіх сторінок.
upload-doubts-first = Спочатку ті, які варто перевірити: { $count }.
upload-sheets = Аркуші
upload-sheet-skipped = Цей аркуш пропущено. Якщо в ньому книжки, вкажіть стовпець автора або назви.
upload-rows = Рядки файлу
upload-row = Рядок
upload-is-book = Це книжка
upload-as-read = Як я прочитав
upload-passed-over = Пропущено
upload-maybe-book = Пропущено. Можливо, це книжка?
upload-class = Розділ для книжок без розділу ({ $count }). Якщо порожньо, вони стануть без індексу
upload-store = Записати позначені
upload-reread = Оновити
upload-changed = Поки нічого не записано: рядки тепер читаються інакше. Перевірте їх і натисніть ще раз.
books-classes = Розділи
books-all-classes = Усі розділи
books-search = Автор, назва, знак, номер
books-find = Знайти
books-sort = Порядок
sort-shelf = Як на полиці
sort-author = За автором
sort-title = За назвою
sort-newest = Спершу нові
books-filters = Які книжки
filter-all = Усі
filter-colliding = Збіги
filter-doubtful = Під питанням
filter-unprinted = Без ярлика
filter-written_off = Списані
mark-colliding = ⚠ знак зайнято
mark-doubtful = ? перевірте знак
books-none = Таких книжок немає.
books-none-found = Нічого не знайшлося.
books-search-everywhere = Шукати в усіх розділах
books-pages = Сторінки
books-tick = Позначити всі
books-tick-all = Позначити всі у списку
books-ticked = Позначено:
books-untick = зняти
books-move = Перенести
books-none-ticked = Спершу позначте книжки.
book-new = Нова книжка
book-author-hint = Порожньо, якщо автора немає
book-copies = Примірники
book-more-copies = Надійшли ще примірники
book-numbers = Інв. номери
book-number-given = Дам наступні
book-date-hint = ДД.ММ.РРРР
book-signing = Як дати знак
book-type = Тип книжки
book-word = Знак за словом
book-own-sign = Свій знак
book-subject = Про кого книжка
book-subject-hint = Лише для біографії
book-by-the-rules = За правилами
book-by-the-table = За таблицею
book-preview = Показати знак і розділи
book-sign-comes = Впишіть автора або назву, і тут з’являться знак і місце книжки на полиці.
book-rows = Рядки таблиці
book-place = Місце на полиці
book-sign-is-right = ✓ Правильно: { $sign }
book-remedy-later = Вибрати можна буде після запису.
book-remedy-by-hand = Ініціали або по батькові допишіть у поле «Автор» в обох книжках. Знак із третьою цифрою впишіть у поле «Свій знак».
book-open = Відкрити книжку
book-unsaved = не збережено
book-outdated-copies = Не збережено: поки форма була відкрита, змінилися примірники цієї книжки. Те, що ви про них вводили, наведено нижче.
screen-undone = Повернуто як було.
screen-moved = Новий розділ: <b>{ $label }</b>.
labels-more = Друкувати ще
book-printed = Ярликів надруковано: { $printed } з { $copies }
book-store = Записати
book-save = Зберегти
book-pile = Або Enter. Розділ, дата й джерело залишаться для наступної книжки.
book-which = Скільки або які номери списати, і причина
book-which-hint = Скільки або №, причина
book-remove = Видалити помилковий запис
book-has-errors = Не записано: виправте позначене поле.
book-outdated = Не збережено: поки форма була відкрита, книжку змінили. Ваші правки на місці. Перевірте й збережіть ще раз.
book-theirs = Зараз у записі:
book-displaced = Ці примірники змінилися, тому впишіть знову те, що ви про них вводили:
field-title = Впишіть назву.
field-class = Впишіть розділ, наприклад 821.161.2 або 94. Якщо його названо словами, візьміть їх у лапки.
field-too-long = Задовго: не більше { $most } символів.
field-count = «{ $text }» — не число примірників.
field-year = «{ $text }» — не рік видання.
field-more-numbers = Номерів { $numbers }, а примірників { $copies }. Виправте одне з двох.
field-number-twice = Номер { $text } вписано двічі.
field-which = Нічого не списано. Впишіть число примірників або їхні номери, а після коми причину: «2, зношені».
field-name = Не збережено. Ім’я — це до чотирьох слів, без цифр.
field-last-number = Не збережено. Впишіть один номер: останній зайнятий в інвентарній книзі.
field-alias = Не збережено. Впишіть обидва написання прізвища, літерами.
labels-the-rest = І всі інші книжки: { $count }
labels-all-printed = Усі ярлики надруковано.
labels-again = Надрукувати знову
labels-tap-a-cell = Перший аркуш. Натисніть клітинку, з якої почати
labels-total = Ярликів: { $count }, аркушів: { $sheets }
labels-preview = Оновити аркуш
library-members = Хто працює
member-times = з { $since }, останній вхід { $seen }
library-make-founder = Зробити засновником…
library-detach = Відключити…
library-data = Ваші дані
library-last-number = Останній зайнятий номер
library-go-on = Продовжити з нього
library-alias = Написання
library-filed = Ставити як
library-add = Додати

## The terminal chat

chat-welcome =
    Напишіть, наприклад: Костенко; Маруся Чурай; 821.161.2
    Кнопка: #1. Файл: @список.xlsx, @page.jpg. Виправити останнє: #edit текст.
    Новий рядок: \ у кінці. Команди: /help. Вихід: Ctrl-D.
chat-no-button = Кнопки { $text } в останній відповіді немає.
chat-no-file = Немає такого файлу: { $text }
database-full = Книжку не записано: на диску немає місця або він закритий для запису.
database-locked = Книжку не записано: база зайнята іншою програмою. Повторіть.
database-damaged = Не вдалося: базу бота пошкоджено. Справа не у вашому повідомленні. Повідомте адміністратора бота.

## Delivery

document-too-large = Файл { $name } завеликий: його не надіслати навіть в архіві ZIP. Запитайте менше за раз: ярлики для одного розділу, список частинами або /export xlsx. Якщо не допоможе, повідомте адміністратора бота.
document-refused = Файл { $name } надіслати не вдалося: месенджер його не прийняв. Попросіть його ще раз, а якщо не допоможе, повідомте адміністратора бота.

## A stock check

command-stocktake = Перевірка фонду
stocktake-whole = увесь фонд
stocktake-class = розділ { $label }
stocktake-at = { $name }, ви біля { $label }
stocktake-running = Триває перевірка фонду ({ $name }).
stocktake-paused = Триває перевірка фонду ({ $name }), у вас пауза. Продовжити: /stocktake
stocktake-running-progress = Триває перевірка фонду ({ $name }): <b>{ $seen } з { $total }</b> прим.
stocktake-paused-progress = Триває перевірка фонду ({ $name }): <b>{ $seen } з { $total }</b> прим. У вас пауза.
stocktake-ended-progress = Перевірку фонду закінчено ({ $name }): знайдено <b>{ $seen } з { $total }</b> прим.
stocktake-how = Надсилайте книжки підряд, як вони стоять: знаки, прізвища, назви або інвентарні номери, можна багато одразу. Нових книжок без дозволу не запишу. Наприкінці напишіть «закінчити перевірку».
stocktake-how-classes = Підійшовши до розділу, напишіть, наприклад, «розділ 821.161.2».
stocktake-pause-how = Позначки збережено. Поки ви не продовжите, я працюю як звичайно й записую книжки.
stocktake-last = Останньою відмічено: { $book }.
stocktake-none = Перевірка фонду не триває.
toast-no-stocktake = Нічого не відмічено: перевірку фонду закінчено або у вас пауза
toast-too-many-seen = Нічого не відмічено: в одному повідомленні може бути до 5000 книжок
stocktake-no-books = Записаних книжок поки немає, звіряти нема з чим. Спершу надішліть їх повідомленням або файлом.
stocktake-no-class = У розділі «{ $label }» записаних книжок немає, звіряти нема з чим. Ваші розділи: /history
stocktake-ask-discard = Скасувати перевірку ({ $name }) і стерти її позначки ({ $seen } прим.)? Книжки не зміняться.
stocktake-discarded = Перевірку скасовано, її позначки стерто.
stocktake-taken-back = Прибрав із перевірки: { $text }
checklist-made = Список для перевірки, за порядком полиці. Друкується на A4. Потім надішліть знайдені книжки сюди або відмітьте їх на сторінці «Перевірка».
checklist-seen = На місці
checklist-remark = Примітка
seen-some = ✓ { $book } — { $seen } з { $copies }
seen-many = ✓ На місці: { $count }.
seen-too-late = ⚠ Цю перевірку вже закінчено. Позначки додано до її підсумків.
seen-again = = { $book } — уже відмічена
seen-unticked = ✗ { $book } — позначку знято
seen-absent = ✗ { $book } — немає на полиці
seen-on-loan = ↗ { $book } — на руках: { $count } прим.
seen-none-on-loan = = { $book } — на руках не рахую: усі примірники вже відмічені
seen-out-of-order = ↕ { $book } — не за порядком (стоїть { $stands }). Поставте { $goes }
seen-after = після { $book }
seen-at-the-start = на початку
seen-other-class = → { $book } — з розділу { $own }, а стоїть у { $label }
seen-unrecorded = + «{ $text }» — не записана
seen-isbn = + { $text } — це ISBN, книжку за ним я не впізнаю
seen-written-off = ⚠ { $book } — списана, але стоїть на полиці
seen-wrong-sign = ⚠ { $book } — на корінці інший знак: { $sign }
seen-surplus = ⚠ { $book } — відмічено { $seen }, а обліковано { $copies }: повтор або зайвий примірник
seen-extra = ⚠ «{ $text }» — більше, ніж обліковано ({ $copies } прим.: { $books }): повтор або незаписана книжка
button-extra = Це інша книжка: { $text }
seen-surplus-gone = ⚠ { $book } — відмічено { $seen }, а обліковано { $copies }: можливо, стоїть списаний примірник
seen-which = ? «{ $text }» — яка з них: { $books }?
seen-is-it = ? «{ $text }» — це { $books }?
seen-passed-over = Пропустив слова: «{ $text }».
seen-ask-title = «{ $text }»: щоб записати цю книжку, напишіть її автора та назву.
tally-all-well = Усе зійшлося.
tally-missing = Не знайдено: { $count } прим.
tally-unseen = Поки не знайдено: { $count } прим.
tally-unclear = Треба уточнити: { $count }
tally-misplaced = Не на своєму місці: { $count } прим.
tally-elsewhere = Бачили в іншому розділі: { $count } прим.
tally-unrecorded = Не записано: { $count } прим.
tally-written-off = Списано, але стоїть на полиці: { $count } прим.
tally-surplus = Більше, ніж обліковано: на { $count } прим.
tally-wrong-sign = Інший знак на корінці: { $count }
tally-on-loan = На руках: { $count } прим.
tally-some-missing = немає { $count } з { $copies }
tally-numbers = № { $numbers }
tally-among-numbers = шукайте серед № { $numbers }
tally-one-of = «{ $text }»: не знайдено { $count } з { $copies } прим., але яких — неясно: { $books }
tally-seen-in = { $book } — стояла в { $label }
tally-in-a-file = Повний список — у файлі.
tally-changes-nothing = Сама перевірка записів про книжки не змінює.
missing-choose = Оберіть книжку: її можна позначити як видану або списати.
missing-none = Незнайдених книжок більше немає.
missing-what = Що з нею?
missing-reason = не знайдена під час перевірки фонду
button-on-loan = На руках
button-turned-up = Знайшлася
button-none-of-them = Ні, інша книжка
button-record-seen = Записати: { $text }
button-record-seen-in = Записати в { $label }: { $text }
button-drop-seen = Це не книжка
button-all-here = Усі { $count } на місці: { $book }
button-stocktake-begin = Продовжити перевірку
button-stocktake-pause = Пауза
button-stocktake-report = Підсумки
button-stocktake-end = Закінчити
button-stocktake-missing = На руках чи списати…
button-stocktake-checklist = Список для друку
button-stocktake-ask_discard = Скасувати перевірку
button-stocktake-earlier = Ні, продовжити минулу
button-unsee = Прибрати з перевірки
offer-stocktake-resume = Продовжити перевірку фонду
how-seen = Нічого не відмітив: відмічаю я під час перевірки фонду.
offer-seen = Відмітити: { $value }
offer-stocktake-begin = Перевіряти фонд
offer-stocktake-pause = Пауза в перевірці фонду
offer-stocktake-report = Підсумки перевірки фонду
offer-stocktake-end = Закінчити перевірку фонду
offer-stocktake-checklist = Список для перевірки фонду
offer-stocktake-ask_discard = Скасувати перевірку фонду
offer-how-how_stocktake = Як перевірити фонд
page-stocktake = Перевірка
button-stocktake-widen = Перевіряти весь фонд
ticks-how = Відмітьте книжки, що стоять на полиці, і збережіть: почнеться перевірка цього розділу. Знаки й номери можна надсилати і в чат.
ticks-last-report = Підсумки минулої перевірки
ticks-show = Показати
ticks-save = Зберегти позначки
ticks-save-next = І далі ›
ticks-none = Нових позначок немає.
ticks-unsaved = Спершу збережіть позначки.
ticks-bad-count = Не збережено: кількість примірників має бути від 0 до { $most }.

## With no signal

offline-title = Без зв’язку
offline-about = З копією на пристрої сторінка відкривається й без зв’язку: дає знак за прізвищем, шукає ваші книжки, відмічає перевірку фонду та приймає нові книжки, щоб надіслати їх потім.
offline-terms = Список книжок побачить кожен, хто візьме цей пристрій. Копія стирається, коли ви виходите або стираєте свої дані.
offline-keep = Зберігати на цьому пристрої
offline-kept = Цей пристрій зберігатиме копію ваших книжок для роботи без зв’язку.
offline-not-secure = За цією адресою робота без зв’язку неможлива: браузери дозволяють її лише через HTTPS або на тому комп’ютері, де запущено бота. Для перевірки фонду можна роздрукувати список.
offline-old-browser = Цей браузер не може зберігати копію. Оновіть його або вийдіть з анонімного режиму.
offline-needs-scripts = Для роботи без зв’язку треба дозволити цьому сайту JavaScript.
offline-fetching = Зберігаю копію: { $first }%
offline-not-kept = Копію не збережено: немає зв’язку або місця на пристрої. Спробуйте ще раз.
offline-install = Щоб відкривати сторінку значком, оберіть у меню браузера «Додати на головний екран».
offline-erase = Стерти копію з цього пристрою
offline-ask-erase = Не все надіслано. Стерти разом із тим, що чекає?
offline-erased = Копію стерто з цього пристрою.
offline-unsent = Це не було надіслано:
offline-offline = Немає зв’язку.
offline-age = Копія від { $first } ({ $second }).
offline-behind = Зв’язок зник раніше, ніж копія оновилася: ваших останніх змін, зокрема в налаштуваннях, у ній може не бути.
offline-checking = Триває перевірка фонду: книжку з повідомлення я можу лише відмітити. Нову записуйте у формі вище.
offline-waiting-count = Чекають надсилання: { $first }.
offline-tab-sign = Знак
offline-tab-books = Книжки
offline-tab-ticks = Перевірка
offline-tab-send = Записати
offline-word = Прізвище або перше слово назви
offline-label = Знак на корінці, якщо треба перевірити
offline-which-word = Без зв’язку я шукаю лише одне слово. За яким ставиться книжка? Якщо не впевнені, надішліть її повністю через «Записати».
offline-must-wait = За цим словом без зв’язку знака не дам: відповідь має зачекати.
offline-label-unsure = Чи годиться знак на корінці, без зв’язку не скажу: відповідь має зачекати.
offline-ask-later = Запитати, коли буде зв’язок
offline-right = ✓ { $second } — правильно.
offline-wrong = ✗ За вашими таблицями виходить { $first }, а не { $second }.
offline-edition = Таблиці: { $first }.
offline-holder = ⚠ Це персональний знак, лише для одного автора: { $name } Однофамільця надішліть через «Записати».
offline-ticked = Відмічено { $first } з { $second } прим.
offline-ticks-of = Позначки в розділі { $first }: { $second }
offline-more = Показати ще
offline-new-book = Нова книжка
offline-details = Примірники, інв. номер, ціна, нотатка
offline-add = Записати книжку
offline-message = Або повідомлення, як у чаті
offline-waiting = чекає на зв’язок
offline-drop = Не надсилати
offline-not-saved = Не збережено: на пристрої немає місця.
offline-unread = Надіслано. Переглянути відповіді
offline-clear = Прибрати відповіді: вони є в чаті
offline-see-chat = Надіслано. Відповідь — у чаті.

### Model-written. A message that is used on a button or in a file must hold no markup.

## Start and help

start =
    Я подберу авторский знак по таблицам Хавкиной и предупрежу, если он уже занят на вашей полке.

    Напишите или продиктуйте автора, заглавие и раздел:
    <code>Шолохов Тихий Дон 84</code>
    Получите шифр <b>84 Ш78</b>, а книгу я запишу.

    Нужен только знак? Хватит одной фамилии.
    Таблицы: { $edition }.
help =
    Пришлите автора, заглавие и раздел, одну книгу или список:
    <code>Шолохов Тихий Дон 84</code>
    С разделом я запишу книгу, без него подскажу знак и раздел.

    Пишите мне обычными словами:
    <b>раздел 84</b> — для всех следующих книг
    <b>25 экз.</b> — сколько экземпляров
    <b>инв 10234, 450 руб</b>, <b>спиши 10234</b>, <b>инвентарная книга</b>
    <b>ошиблась, раздел 83.3</b> или <b>отмена</b>
    <b>проверь Пушкин П91</b> — верен ли знак
    <b>проверка фонда</b> — сверить полки с записями
    <b>какой ББК у огорода</b>, <b>что такое Р2</b>
    <b>мои книги</b>, <b>найди Чехова</b>
    <b>ярлыки</b>, <b>выгрузи в Excel</b>, <b>пригласить коллегу</b>
    <b>настройки</b>, <b>удали все мои данные</b>

    Большой список пришлите файлом: Excel, Word, CSV, ИРБИС, RUSMARC.
description = Авторский знак по таблицам Хавкиной. Пришлите: Шолохов; Тихий Дон; 84
hint-example = Напишите, например: <code>Шолохов; Тихий Дон; 84</code>
hint-guide = Памятка с картинками есть на странице бота, во вкладке «Библиотека».
hint-photo = Можно не печатать, а прислать фото оборота титульного листа.
sign-help = Напишите книгу после команды: <code>/sign Шолохов; Тихий Дон; 84</code>
hint-table = Пришлите полную таблицу или уберите её: /table
hint-spelling = Напишите это слово русскими буквами, как оно читается.
inline-hint = Напишите фамилию или заглавие
command-start = С чего начать
command-sign = Подобрать знак (для группы)
command-check = Проверить знак на корешке
command-order = Расставить шифры по порядку
command-class = Какой раздел выбрать
command-history = Мои книги
command-labels = Ярлыки для печати
command-export = Выгрузить в Excel
command-alias = Один автор, два написания
command-table = Своя таблица
command-library = Коллеги и устройства
command-settings = Настройки
command-forget = Стереть мои данные
command-help = Помощь
key-books = Мои книги
key-check = Проверить полку
key-labels = Ярлыки
key-section = Задать раздел
key-settings = Настройки
key-help = Помощь

## Plain words

talk-greeting =
    Здравствуйте! Пришлите автора, заглавие и раздел, и я дам авторский знак:
    <code>Шолохов Тихий Дон 84</code>
talk-thanks = Пожалуйста! Будут ещё книги — присылайте.
talk-bye = До свидания! Всё записанное сохранится.
talk-ok = Хорошо. Присылайте следующую книгу.
talk-dropped = Хорошо, ничего не меняю.
talk-choose = Выберите, пожалуйста, кнопкой:
talk-nothing-to-undo = В последнем ответе я ничего не менял, отменять нечего.
quote-unclear = Ничего не менял: не уверен, что нужно сделать. Нажмите кнопку под тем сообщением или найдите книгу: «найди Чехова».
talk-isbn = Это ISBN: автора по нему я не узнаю. Пришлите автора и заглавие с титульного листа.
talk-unclear =
    Не понял, ничего не записываю. Напишите покороче, например:
    <code>Шолохов Тихий Дон 84</code>
talk-not-found = Такой книги среди записанных не нашёл.
talk-chatter = Хорошо, это не книга, ничего не записываю. Будет книга — пришлите автора и заглавие.
how-add =
    Пришлите автора, заглавие и раздел, в любом порядке:
    <code>Шолохов Тихий Дон 84</code>
    Если нужен только знак, хватит фамилии.
how-author = Пишите автора как на книге. Если авторов два или три, знак даётся по первому. Если их больше трёх, автора нет или указан только составитель, знак по заглавию: пришлите одно заглавие и раздел.
how-refile = Пришлите книгу и нажмите под ней «Знак по…»: там можно выбрать знак по заглавию, по лицу, о котором книга, или по другой части имени.
how-foreign = Пишите автора так, как он напечатан на книге: переводную — по-русски, иностранную — латиницей. Таблицу я выберу по буквам и скажу, если в чём-то не уверен. Сменить её для книги можно кнопкой «Таблицы» под знаком.
how-sign = Авторский знак — первая буква фамилии автора и число из авторских таблиц: Шолохов — Ш78. Его пишут под разделом, и книги встают по алфавиту. После букв, похожих на цифры, ставят дефис: З-88. Откуда взят знак книги, покажет кнопка «Почему?».
how-tables = Сейчас я работаю по таблицам: { $name }. Другое издание можно выбрать в настройках.
how-delete = Напишите «удали» и автора или заглавие. Или откройте книгу в «Моих книгах» и нажмите «Удалить». Удалённую можно вернуть.
how-mistake = Сразу после записи напишите, что не так: «ошиблась, раздел 83.3». Прежнюю книгу сначала найдите: «найди Чехова», нажмите её номер и исправьте.
how-copies =
    Допишите число к книге или пришлите его сразу после неё:
    <code>Моро Математика 1 класс 22.1 25 экз.</code>
    Знак у всех экземпляров один, а ярлык будет для каждого.
how-volumes =
    У томов знак общий, а номер тома печатается на ярлыке под ним. Напишите, сколько их, и я предложу записать каждый:
    <code>Толстой Война и мир в 4 томах 84</code>
    Или пришлите первый с пометкой «том 1», а следом «и том 2».
how-section = Раздел — это индекс, под которым книги стоят на полке: 84, Р2, 63.3. Напишите «раздел 84», и я буду записывать в него все следующие книги. Переименовать раздел или объединить два можно в «Моих книгах»; пустой исчезает сам.
how-index = Пришлите книгу без раздела, и я предложу до трёх. Или спросите: «какой ББК у огорода», «что такое 63.3(2)», <code>/class Р2</code>. Это подсказки: индекс, напечатанный на обороте титульного листа, надёжнее. Старые индексы на книгах мне не мешают.
how-clash = У книг одного автора знак общий, так и должно быть. Если один знак вышел у разных авторов, я предупреждаю и предлагаю, как их различить. Однофамильцев различают по инициалам, поэтому пишите их.
how-shelving = В разделе книги стоят по знакам: сначала буква, потом цифры по одной (Г27, Г275, Г28). При одном знаке однофамильцы идут по инициалам, книги одного автора — по алфавиту заглавий, тома — по номерам. Готовый порядок раздела есть в «Моих книгах».
how-file = Пришлите книги одним сообщением, по одной в строке; в первой можно написать «раздел 84». Большой список пришлите файлом: Excel, Word, CSV, ИРБИС, RUSMARC.
how-photo = Пришлите фото оборота титульного листа, самого титула или каталожной карточки: я прочитаю автора, заглавие и раздел. Можно несколько фото сразу. Штрихкоды и голосовые я не читаю, но текст можно продиктовать микрофоном на клавиатуре.
how-printing = Перешлите файл с ярлыками туда, где есть принтер: нажмите на него и выберите «Поделиться». При печати укажите «Фактический размер» (100%), иначе ярлыки съедут.
how-relabel = Решать вам. Если книга из-за знака стоит не по алфавиту, ярлык лучше сменить. { how-spine }
how-spine = Чтобы у книги был ваш знак, сначала запишите или найдите её, а потом напишите «оставь знак Ш77». То же делает кнопка «Знак на корешке» под «Ещё…».
how-price = Я денег не беру и оплату не принимаю.
how-beyond = Этого я не умею. Я даю авторские знаки, веду книги с их экземплярами и печатаю ярлыки. Выдачу и читателей ведите как прежде.
how-privacy = Ваши книги хранятся там, где работает бот, и не пропадут. Их видите вы, приглашённые вами коллеги и администратор бота. На новом устройстве или в очищенном браузере их откроет ваша ссылка для входа или код с прежнего устройства. Копию пришлю по слову «выгрузи».
how-access = Паролей здесь нет. Чтобы войти в свою или общую библиотеку, пришлите мне код из приглашения (12 цифр) или свою ссылку для входа. Новый код даст коллега или ваше прежнее устройство: /library. Там же отключают потерянный телефон. Если войти нечем, ссылку выдаст администратор бота. С потерей телефона или очисткой браузера книги не стираются.
how-stocktake = При проверке фонда вы идёте вдоль полки и присылаете, что на ней стоит, а я отмечаю. В конце назову, чего нет, что не на месте и что не записано. Один раздел: <code>/stocktake 84</code>
how-none-seen = Книги в этом сообщении я не узнал и ничего не отметил. Во время проверки фонда присылайте знак, фамилию, заглавие или номер.
how-note = Номер, цену или заметку пишите вместе с книгой или сразу после неё: «инв 10234, 450 руб, дар».
how-merge = Чтобы перенести весь раздел, откройте его в «Моих книгах» и нажмите «Переименовать раздел».
ask-meant = Не уверен, что понял, поэтому ничего не менял. Что сделать?
offer-how-add = Как записать книгу
offer-setsection = Задать раздел для стопки
offer-how-index = Какой раздел выбрать
offer-find = Посмотреть мои книги
offer-checklabels = Проверить знаки
offer-how-shelving = Как расставлять книги
offer-print = Сделать ярлыки
offer-how-printing = Как напечатать файл
offer-export = Получить список в Excel
offer-how-file = Прислать много книг сразу
offer-how-clash = Если знаки совпали
offer-how-authors = Авторов много или нет
offer-how-volumes = У книги несколько томов
offer-how-foreign = Книга на другом языке
offer-how-beyond = Что бот умеет, а что нет
offer-people = Коллеги, другое устройство
offer-how-access = Как войти в свою библиотеку
offer-add = Записать: { $value }
offer-delete = Удалить
offer-delete-all = Удалить все { $count } экз.
offer-write-off = Списать { $value } из { $count }
offer-restore = Вернуть
offer-store = Записать в раздел { $value }
offer-class = Перенести в { $value }
offer-whole = Без автора
offer-author = Автор «{ $value }»
offer-title = Заглавие «{ $value }»
offer-sign = Знак { $value }
offer-copies = Всего { $value } экз.
offer-note = Заметка «{ $value }»
offer-section = Следующие книги — в раздел { $value }
offer-end-section = Закончить раздел
offer-search = Найти: { $value }
offer-look-up = Узнать знак: { $value }
offer-merge = Перенести весь раздел { $value }
offer-editbook = Исправить
offer-showbook = Показать
offer-locate = Где стоит книга
offer-order = Расставить по порядку
offer-settings = Настройки
offer-help = Помощь
ask-new-title =
    { $book }
    Напишите верное заглавие.
ask-new-author =
    { $book }
    Напишите верного автора.
propose-delete = Удалить запись?
propose-delete-all = Удалить запись со всеми экземплярами ({ $count })?
propose-class = Перенести в раздел { $value }?
propose-store = Записать в раздел { $value }?
propose-copies = Исправить число экземпляров на { $value }?
propose-sign = Поставить знак { $value }?
propose-title = Исправить заглавие на «{ $value }»?
propose-author = Исправить автора на «{ $value }»?
propose-whole = Записать без автора, с заглавием «{ $value }»?
propose-add = Записать так? Пока не записываю.
propose-write-off = Списать { $count } экз. датой { $date }?
propose-note = Дописать заметку «{ $value }»?
propose-restore = Вернуть эту удалённую книгу?
talk-nothing-removed = Удалённых книг нет, возвращать нечего.

## The class of the next books, and the shelf's class

section-on = Текущий раздел: <b>{ $label }</b>. В него записываю следующие книги.
section-how = Присылайте автора и заглавие. Раздел действует, пока вы не назовёте другой или не прервётесь на два часа.
section-too = Следующие книги тоже запишу туда, пока не скажете «закончить раздел».
section-off = Текущего раздела больше нет. Чтобы записать книгу, пишите раздел вместе с ней.
ask-section = В какой раздел записывать следующие книги? Напишите его, например 84.
ask-list-class = В какой раздел их записать? Напишите его.
ask-shelf = У вас уже есть раздел { $label }. Ставить такие книги в него?
shelf-agreed = Запомнил: книги с такими индексами ставлю в { $label }.
shelf-declined = Запомнил: такие индексы до { $label } не сокращаю.

## Suggested classes, and a misspelt author

note-spelling-guess = Может быть, автор — { $detail }? Тогда знак другой.
doubt-own-spelling = Книга с таким заглавием у вас уже есть, и автор там — { $author }, знак { $sign }. Нет ли опечатки?
remark-spelling = может быть, { $author }: тогда { $sign }
card-which-class = В какой раздел? Выберите или напишите.
card-no-suggestion = Раздел подсказать не могу: пришлите его или спросите по теме, например «какой ББК у огорода».
photo-suggested = Выберите подходящий, и я запишу.
button-other-class = Другой раздел…
button-move-to = Перенести в { $label }
button-for-book = ← «{ $book }»
button-class-books = Книги в { $label } · { $count }
class-contradicted = Проверьте раздел: { $author } — это «{ $name }», обычно { $label }.
scheme-bbk = ББК
scheme-udc = УДК
genre-prose = проза
genre-poetry = стихи
genre-drama = пьесы
genre-children = для детей
class-is = <code>{ $label }</code> — { $name } (≈ { $other })
class-is-under = <code>{ $label }</code> входит в { $broader } — { $name } (≈ { $other }). Точнее я не знаю.
class-today = Сейчас пишут: { $labels }. Менять старый индекс ради меня не нужно.
class-also = Пишут и так: { $labels }
class-unknown = Индекса { $label } в моих таблицах нет. Записывать в него книги можно.
class-for = По запросу «{ $words }» скорее всего:
class-not-found = Раздел для «{ $words }» подсказать не могу. Назовите тему другими словами.
history-related = В заглавиях «{ $query }» нет, но есть такие разделы:
ask-list-guesses = Разделы со знаком «?» — мои догадки. Примите их или напишите один раздел для всех.
take-guesses = Или примите мои догадки о разделах ({ $count }). Они в последнем столбце: просмотрите их, бывают ошибки.
button-all-guesses = Принять все догадки · { $count }
button-guesses = Принять по разделам…
guesses-by-class = Нажмите раздел, и я запишу книги, которые к нему отнёс.
take-left = Остальные книги файла не записаны: { $count }.
button-take-rest = Записать остальные…
column-guess = Догадка о разделе

## Editions and book types

edition-ru = Хавкина, современные
edition-ru-1948 = Хавкина, 1948
edition-bg-1981 = Болгария, 1981
edition-uk = Украина, по Хавкиной
edition-uk-2023 = Украина, 2023
edition-ties = Только при совпадении знаков
edition-short-ru = Хавкина
edition-short-ru-1948 = 1948 г.
edition-short-bg-1981 = Болгария
edition-short-uk = Украина
edition-short-uk-2023 = Укр. 2023
type-author = автору
type-title = заглавию
type-corporate = организации
type-biography = персоналии
type-classic = классику
type-long-author = По автору
type-long-title = По заглавию
type-long-corporate = Коллективный автор
type-long-biography = Биография: о ком книга
type-long-classic = Классик марксизма
choose-edition = По каким таблицам дать знак?
choose-type = По какому слову ставить книгу?
table-needed =
    Таблиц Книжной палаты Украины 2023 года у меня нет: номера в них свои, а угадывать я не стану.
    Возьмите украинские знаки по Хавкиной или пришлите свой экземпляр таблиц: /table

## A book

card-row = По таблице: { $syllable } — { $number }.
card-stored = Записано.
card-corrected = Исправлено.
card-in-stock = Эта книга у вас есть.
card-in-section = Записано в текущий раздел { $label }.
card-shelved = Вы просили ставить такие книги в { $label }, поэтому не в { $index }.
card-has-it = У вас уже есть: { $book }
card-stored-fiction = Записано без индекса.
card-not-stored = Не записано.
card-send-class = Чтобы записать, пришлите раздел.
card-no-title = Это только знак. Чтобы записать книгу, пришлите её с заглавием.
card-place-left = На полке после { $sign } { $name }{ $stop }
card-place-right = На полке перед { $sign } { $name }{ $stop }
card-biography = Если это биография, знак нужен по тому, о ком книга.
doubt-which-author = Не уверен, кто автор: { $word } или { $other }.
doubt-is-author = Не уверен, что «{ $word }» — автор. Если автора нет, знак нужен по слову «{ $other }».
doubt-no-author = Автора не вижу, даю знак по слову «{ $word }». Или автор — { $other }?
doubt-which-class = Не уверен, какой раздел: { $label } или { $other }.
ask-author = Кто автор? От этого зависит знак. Пока не записываю.
card-copies = { $count ->
    [one] { $count } экземпляр.
    [few] { $count } экземпляра.
   *[many] { $count } экземпляров.
}
card-left = Слева на полке: { $book }
side-left = (слева)
card-right = Справа на полке: { $book }
side-right = (справа)
card-was = Прежний знак: { $sign }.
card-was-author = Прежний автор: «{ $text }».
card-was-authorless = Раньше автора не было.
card-was-title = Прежнее заглавие: «{ $text }».
card-was-class = Прежний раздел: { $label }.
card-was-copies = Было экземпляров: { $count }.
card-volumes = Томов несколько, а запись и ярлык одни. Записать каждый том отдельно?
batch-volumes = Теперь у каждого тома своя запись, всего { $count }.
card-unshelved = Оттуда книга удалена.
edit-copies-stay = До правки в сообщении была книга, которая у вас уже есть. Если вы засчитали её экземпляром, он остался:
card-differs = По таблице выходит другой знак: { $sign }.
card-elsewhere = У этого автора есть книга под другим знаком: { $book }
card-note = Заметка: { $text }
card-was-note = Прежняя заметка: «{ $text }».
card-was-noteless = Раньше заметки не было.
card-alone = Других книг в этом разделе нет.
sign-unchanged = Знак остался прежним.
removed = Запись удалена: { $book } ({ $label }).
removed-marks-stay = Знаки соседних книг не меняются:
no-class = без индекса
and-more = …и ещё { $count }
ask-subject = О ком книга «{ $book }»? Напишите фамилию, например: Есенин С. А.
ask-initials =
    { $book }
    Напишите инициалы автора, например: Н. А.
ask-class =
    { $book }
    Напишите раздел, например 63.3. Если он назван словами, возьмите их в кавычки.
ask-correction =
    Что исправить? Напишите верного автора, заглавие или раздел. Сейчас записано:
    <code>{ $fields }</code>
edit-forgotten = Это сообщение я уже не помню, поэтому ничего не меняю. Пришлите его заново или найдите книгу: /history
ask-sign =
    { $book }
    Сейчас знак { $sign }. Напишите тот, что должен быть на корешке.
ask-copies =
    { $book }
    Сколько всего экземпляров? Сейчас { $count }. Напишите число.
bad-answer = «{ $text }» сюда не подходит. Ответьте ещё раз или напишите «отмена».
copies-out-of-range = Экземпляров может быть от 1 до { $most }.
not-a-sign = «{ $text }» не похоже на знак: нужна буква и две или три цифры.

## How a sign was made

why-edition = Таблицы: { $name }.
why-no-table = Таблицы, по которой дан этот знак, у меня сейчас нет. Сам знак сохранён.
why-mark-namesake = «{ $mark }» — инициал, отличает от однофамильца.
why-mark-same-author = «{ $mark }» — знак произведения, по заглавию.
why-mark-same-first-word = «{ $mark }» — от первого несовпадающего слова заглавия.
why-mark-same-first-word-body = «{ $mark }» — от первого несовпадающего слова в названии организации.
rule = (правило { $number })
rule-of = ({ $edition }: правило { $number })
note-author = Знак даётся по фамилии автора: { $word }.
note-first-author = Знак даётся по первому из авторов: { $word }.
note-many-authors = Авторов больше трёх ({ $detail }), поэтому знак по заглавию.
note-et-al = Неясно, сколько авторов. Если больше трёх, нужен знак по заглавию.
note-editor = Редактор и составитель не авторы: такую книгу ставят по заглавию.
note-surname-guess = Предполагаю, что фамилия — { $word }.
note-author-guess = Не уверен, кто автор. Даю знак по слову «{ $word }».
note-class-guess = Не уверен, раздел ли «{ $detail }».
note-printed-differs = В книге указан знак { $detail }, а по таблице выходит этот. Проверьте.
note-pseudonym = Псевдоним, не похожий на имя, ставят по первому слову.
note-double-surname = У двойной фамилии { $detail } берётся первая часть.
note-particle = Частица читается слитно с фамилией: { $detail }.
note-title = Знак даётся по первому слову заглавия: { $word }.
note-title-name = Заглавие похоже на имя человека, поэтому знак по фамилии: { $word }.
note-numeral = Число { $detail } читаю словами, первое из них — «{ $word }».
note-corporate = Знак даётся по первому слову в названии организации: { $word }.
note-classic = В разделе классика знак даётся по заглавию.
note-volume-sign = В собрании сочинений классика вместо знака ставят номер тома.
note-biography = Биографию ставят по фамилии того, о ком книга: { $word }.
note-subject-guess = Предполагаю, о ком книга: { $word }.
note-biographer = «{ $detail }» — первая буква фамилии автора биографии.
note-alias = По вашему списку «{ $detail }» ставится как «{ $word }».
note-apostrophe-hard = Апостроф читается как ъ.
note-apostrophe-ignored = Апостроф не учитывается.
note-old-spelling = Старое написание «{ $detail }» читается по-новому.
note-russian-spelling = «{ $detail }» по болгарским правилам читается как «{ $word }».
note-short-i = Й читается как И.
note-ukrainian-letters = В таблице Хавкиной украинские буквы ищут так: { $detail }.
note-nearest-letter = Такой буквы в таблице нет, взята ближайшая: { $detail }.
note-by-analogy = В моей копии таблиц нет буквы { $detail }: номер дан по аналогии.
note-bare-letter = Таблицы на { $detail } нет, поэтому знак — одна буква.
note-letter-eleven = Слова на { $detail } всегда получают число 11.
note-row = Слово начинается со слога «{ $detail }» из таблицы.
note-previous-row = Берётся ближайший предшествующий по алфавиту слог: «{ $detail }».
note-own-table = Строка взята из загруженной таблицы.
note-gap = В загруженной таблице после { $detail } пропуск: сверьте с печатными таблицами.
note-other-reading = В некоторых копиях таблицы на этой строке стоит «{ $detail }»: сверьте с печатными таблицами.
note-holder = Это персональный знак: { $detail }
note-holder-assumed = Считаю, что это { $detail } Для однофамильца укажите инициалы.
note-zero = Без нуля это персональный знак ({ $detail }), поэтому другим добавляют 0.
note-zero-off = Знак этой строки персональный ({ $detail }), но 0 вы решили не добавлять.
note-personal-row = Это строка персонального знака ({ $detail }), а четвёртой цифры в таблицах нет.
note-hyphen = После { $detail } ставится дефис, чтобы не спутать букву с цифрой.
note-latin-sign = Книги на латинице стоят в конце раздела под знаком +Л.
note-cutter-sanborn = Это номер по таблице Кеттера — Сэнборна, а не по латинской таблице Хавкиной.
note-volume = Номер тома ({ $detail }) пишется под знаком.
note-edition-mark = Номер издания ({ $detail }) пишется сверху.

## Collisions

collision-copy = Эта книга у вас уже есть, знак тот же.
ask-copy = Пришли ещё экземпляры?
twin-unchanged = Запись, которую вы меняли, пока осталась прежней.
twins-which = Эти книги у вас уже есть. Если какая-то из них на самом деле другая, нажмите её номер, и я запишу её отдельно.
twins-more = Если нужной книги здесь нет, пришлите её отдельным сообщением.
collision-twice = Такая же книга уже записана в этом разделе. Лишнюю запись можно удалить.
collision-same-author = { $count ->
    [one] У этого автора здесь ещё { $count } книга.
    [few] У этого автора здесь ещё { $count } книги.
   *[many] У этого автора здесь ещё { $count } книг.
}
collision-namesake = ⚠ Знак { $sign } в этом разделе уже у однофамильца:
collision-same-first-word = ⚠ Под знаком { $sign } уже стоит книга с тем же первым словом:
collision-other-word = ⚠ Знак { $sign } в этом разделе уже у другой книги:
collision-same-serial = ⚠ Номер { $sign } в этом разделе уже у другой книги:
collision-left = Такой же знак есть у других книг раздела; решено оставить так.
collision-settled = Буква после числа отличает её от книг с тем же номером.
remedy-namesake = Можно различить их инициалом: <b>{ $sign }</b>.
remedy-other-word = По вашей трёхзначной таблице: <b>{ $sign }</b>.
remedy-same-author = Можно добавить знак произведения: <b>{ $sign }</b>.
remedy-same-first-word = Можно различить их буквой: <b>{ $sign }</b>.
remedy-same-serial = Можно взять следующий свободный: <b>{ $sign }</b>.
remedy-relabel-it = Прежнюю книгу нужно будет перешифровать: { $sign }.
remedy-relabel = { $count ->
    [one] Перешифровать нужно будет { $count } прежнюю книгу.
    [few] Перешифровать нужно будет { $count } прежние книги.
   *[many] Перешифровать нужно будет { $count } прежних книг.
}
remedy-initials = Чтобы различить авторов, не хватает инициалов.
remedy-none = По заглавию их не различить: задайте знак сами или оставьте так.
remedy-order = На полке сначала { $first }, потом { $second }
remedy-shared = По правилам знак остаётся у обеих.
remedy-third-digit = Оставьте так или впишите свой знак с третьей цифрой из трёхзначных таблиц.
relabel-now = { $count ->
    [one] Исправьте шифр на { $count } книге:
    [few] Исправьте шифр на { $count } книгах:
   *[many] Исправьте шифр на { $count } книгах:
}

## Buttons

button-edition = Таблицы: { $name }
button-type = Знак по: { $name }
button-why = Почему?
button-undo = Отменить
button-rest = Ещё…
button-store = Записать…
button-confirm = ✓ Записать
button-mend = Исправить…
button-field-author = Автор
button-field-title = Заглавие
button-field-class = Раздел
button-other-author = Другой автор…
button-authorless = Автора нет
button-do-not-store = Не записывать
button-next-photo = Показать следующую
button-undo-change = ↩ Вернуть как было
button-other-buttons = Другие кнопки → { $page }/{ $pages }
button-back = ‹ Назад
button-cancel = Отмена
button-make-default = Всегда по этим таблицам
button-use-edition = Взять: { $edition }
button-load-table = Прислать таблицу
button-take = Взять { $sign }
button-relabel = Перешифровать
button-leave = Оставить так
button-own-sign = Свой знак
button-namesake = Это однофамилец
button-initials = Инициалы: { $book }
button-count-copy = Ещё один экземпляр
button-another = Это другая книга
button-another-named = Это другая книга: { $book }
button-twins = Это другие книги…
button-more-copies = Это ещё экземпляры: +{ $count }
button-join = Сложить экземпляры
button-into = В { $label }
button-into-fiction = Худ. лит. без индекса
button-subject = Книга о другом человеке
button-biography = Это биография: { $name }
button-no-zero = Не добавлять 0
button-edition-mark = Указать издание: { $number }
button-no-edition-mark = Без номера издания ({ $number })
button-is-class = { $text } — это раздел
button-not-class = { $text } — это не раздел
button-swap = Автор ⇄ заглавие → { $sign }
button-no-author = Без автора: { $word } → { $sign }
button-correct = Исправить текст
button-move = В другой раздел
button-spine = Знак на корешке
button-remove = Удалить
button-restore = Вернуть
button-fewer = − экземпляр
button-more = + экземпляр
button-copies = Экземпляры…
button-volumes = Записать по томам ({ $count })
button-card = ‹ К знаку
button-to-class = Раздел { $label }
button-classes = ‹ Все разделы
button-rename = Переименовать раздел
button-merge = Объединить
button-unsettled = ⚠ Совпадения знаков
button-undo-all = Отменить всё
button-show-books = Открыть книги
button-order = Порядок на полке
button-sign-anyway = Это заглавие книги
button-yes = Да
button-no = Нет
button-just-one = Списать только один
button-end-section = Закончить раздел
button-move-it = Перенести в { $label }: { $book }
button-move-all = Перенести в { $label } последний список ({ $count })
button-shelve = Да, в { $label }
button-own-index = Нет, отдельно
button-merge-rest = Перенести и остальные из { $label } ({ $count })
button-ask-shelves = Снова спрашивать о длинных индексах
button-add-copies = Добавить { $count }, всего { $total }
button-copies-in-all = Всего их { $count }
button-aliases = Два написания
button-own-table = Своя таблица
button-remove-table = Убрать: { $edition }
button-forget = Да, стереть всё
button-forget-me = Да, стереть мои данные
button-take-in = { $count ->
    [one] Записать { $count } книгу
    [few] Записать { $count } книги
   *[many] Записать { $count } книг
}
button-columns = Не те столбцы
button-preview = Проверить по строкам
button-wrong-file = Не тот файл
button-read-anyway = Всё равно прочитать
button-not-on-spines = Знаков ещё нет на корешках
button-on-spines = Знаки уже на корешках
button-undo-stored = Отменить их запись
button-surname-first = Нет, фамилия перед именем
button-surname-last = Нет, фамилия после имени
button-title-first = Нет, сначала заглавие
button-title-last = Нет, сначала автор
button-heading-classes = Брать разделы из заголовков
button-no-heading-classes = Нет, заголовки не разделы
button-books-only = Пропускать заголовки и итоги
button-every-row = Нет, это тоже книги
button-no-column = Такого столбца нет
button-sign-file = Готово, расставить знаки
button-labels = Ярлыки
button-unprinted = Ещё не напечатанные: { $count }
button-of-class = Весь раздел…
button-of-book = Только: { $book }
button-of-file = Файл { $name }
button-start-cell = Начать с ячейки: { $cell }
button-print = Получить PDF для печати
button-unprint = Не напечаталось
toast-done = Готово
toast-already = Это уже сделано
toast-left = Оставлено как есть
toast-changed = С тех пор запись изменилась. Ничего не меняю, посмотрите ещё раз
toast-photo-changed = Вы уже исправили эту книгу. Вот какая она теперь.
toast-gone = Этой записи уже нет, или она не ваша
toast-removed = Эта книга уже удалена
toast-not-stored = Эта книга не записана
toast-too-many-copies = Больше 999 экземпляров в одной записи быть не может
toast-default = Теперь ваши таблицы: { $name }
toast-no-zero = Больше не добавляю 0. Вернуть можно в /settings
toast-merged = Объединено. Новых совпадений знаков: { $count }

## Many books in one message

batch-stored = { $count ->
    [one] Записана { $count } книга.
    [few] Записано { $count } книги.
   *[many] Записано { $count } книг.
}
batch-removed = { $count ->
    [one] Удалена { $count } запись.
    [few] Удалено { $count } записи.
   *[many] Удалено { $count } записей.
}
batch-altered = Изменено записей: { $count }.
batch-unchanged = В записях ничего не изменилось.
batch-twins = Уже есть, не записаны: { $count }.
batch-passed-over = Изменились с тех пор и оставлены как есть: { $count }.
batch-classless = Без раздела, не записаны: { $count }.
batch-unsure = Не записаны строки с «?»: { $count }. Пришлите их по одной.
batch-failed = Не понял строк: { $count }.
batch-skipped = Строку «{ $text }» пропустил: это не похоже на книгу.
batch-clashes = Совпадений знаков: { $count }.
remark-guess = предположительно по слову «{ $word }»
remark-unsure = неясно, кто автор
remark-copy = уже есть
remark-shelved = вместо { $index }
remark-removed = запись удалена
remark-not-stored = не записана
remark-same-author = тот же автор
remark-namesake = ⚠ однофамилец
remark-same-first-word = ⚠ то же первое слово
remark-same-serial = ⚠ номер занят
remark-other-word = ⚠ знак занят

## Checking a label and a shelf

check-help =
    Пришлите фамилии и знаки с корешков, по книге в строке:
    <code>Пушкин П91
    Гоголь Г58</code>
    Если пришлёте одни знаки, проверю их порядок.
check-no-sign = В «{ $text }» не вижу знака.
check-no-name = ? { $text }: без фамилии не проверить.
check-unsigned = ? { $text }: не вижу знака.
checked-right = Верно: { $count }.
checked-wrong = Неверно: { $count }.
checked-unchecked = Не удалось проверить: { $count }.
check-right = ✓ <code>{ $sign }</code> — верно («{ $word }»).
check-wrong = ✗ Нужен <code>{ $sign }</code>, а не { $label } («{ $word }»).
check-differs = По Хавкиной выходит <code>{ $sign }</code>, а не { $label } («{ $word }»).
verdict-personal = На строке с персональным знаком годится и с нулём, и без него.
verdict-third-digit = Первые две цифры верны; третья — из трёхзначных таблиц, её я не проверяю.
verdict-reading = Верно, если ставить по слову «{ $detail }».
verdict-prefix = Похоже, взят слог «{ $detail }», с которого слово начинается, а нужен ближайший по алфавиту.
verdict-swapped = Похоже, переставлены цифры.
verdict-neighbour = Похоже, глаз соскользнул на строку рядом: { $label } — это «{ $detail }».
verdict-by-title = Такой знак выходит по заглавию.
verdict-by-author = Такой знак выходит по первому автору.
verdict-by-subject = Такой знак выходит, если ставить книгу как биографию.
verdict-other-edition = Такой знак дают другие таблицы: { $detail }.
verdict-renumbered = Возможно, { $label } взят из таблиц 2023 года: номера в них другие, и проверить по ним я не могу.
verdict-letter = Не та буква: знак должен начинаться с { $detail }.
verdict-other-row = { $label } — это строка «{ $detail }».
verdict-no-row = Строки { $label } в моих таблицах нет.
span = <b>{ $sign }</b>: слова от «{ $start }» до «{ $end }», не включая его.
span-last = <b>{ $sign }</b>: слова от «{ $start }» до конца буквы.
span-holder = Знак персональный ({ $holder }); остальные слова получают его с нулём.
span-third-digit = Это по первым двум цифрам; третья — из трёхзначных таблиц.
span-serial = <b>+Л</b>: книги на латинице, в конце раздела.
span-none = Строки { $sign } в таблицах нет ({ $edition }).
span-books = { $count ->
    [0] У вас книг с этим знаком нет.
    [one] У вас с этим знаком { $count } книга:
    [few] У вас с этим знаком { $count } книги:
   *[many] У вас с этим знаком { $count } книг:
}
order-help =
    Пришлите знаки или шифры так, как они стоят на полке, хотя бы два:
    <code>Г28, Г27, Г275</code>
order-right = ✓ Порядок верный.
order-so = На полке они стоят так:
order-unplaced = { $count ->
    [one] ⚠ В { $count } строке не вижу знака, её место не проверено.
    [few] ⚠ В { $count } строках не вижу знака, их место не проверено.
   *[many] ⚠ В { $count } строках не вижу знака, их место не проверено.
}
order-of-the-rest = Остальные стоят по порядку:
order-move = { $count ->
    [one] Переставьте { $count } книгу. Верный порядок:
    [few] Переставьте { $count } книги. Верный порядок:
   *[many] Переставьте { $count } книг. Верный порядок:
}
order-first = в начало
order-after = поставить после { $other }

## History

history-empty = Записанных книг пока нет.
history-overview =
    Книг: { $books }, экземпляров: { $copies }, разделов: { $classes }.
    Выберите раздел или напишите, что найти: <code>найди Шолохова</code>
history-class = { $count ->
    [one] <b>{ $label }</b>: { $count } книга
    [few] <b>{ $label }</b>: { $count } книги
   *[many] <b>{ $label }</b>: { $count } книг
}
history-found = { $count ->
    [0] По запросу «{ $query }» ничего нет.
    [one] «{ $query }»: { $count } книга
    [few] «{ $query }»: { $count } книги
   *[many] «{ $query }»: { $count } книг
}
history-unsettled = { $count ->
    [0] Нерешённых совпадений нет.
   *[other] Нерешённых совпадений: { $count }
}
history-page = Стр. { $page } из { $pages }.
history-tap = Нажмите номер, чтобы открыть книгу.
ask-rename = Как должен называться раздел { $label }? Если такой уже есть, я предложу их объединить. Название словами возьмите в кавычки.
ask-merge = { $count ->
    [one] Раздел { $target } уже есть. Перенести в него { $count } книгу из { $source }? Знаки не изменятся.
    [few] Раздел { $target } уже есть. Перенести в него { $count } книги из { $source }? Знаки не изменятся.
   *[many] Раздел { $target } уже есть. Перенести в него { $count } книг из { $source }? Знаки не изменятся.
}
merge-copies = Если одна и та же книга есть в обоих, её экземпляры сложатся.
class-renamed = Раздел { $old } теперь называется { $new }.
class-merged = Книги из { $old } перенесены в { $new }.
class-joined = Стали экземплярами тех же книг: { $count }.
class-empty = В разделе { $label } книг уже нет. Выберите другой: /history
no-such-class = Такого раздела у вас нет.
export-xlsx = { $count ->
    [one] { $count } книга. Это и запасная копия: по этому файлу я смогу их восстановить.
    [few] { $count } книги. Это и запасная копия: по этому файлу я смогу их восстановить.
   *[many] { $count } книг. Это и запасная копия: по этому файлу я смогу их восстановить.
}
export-csv = { $count ->
    [one] { $count } книга в формате CSV.
    [few] { $count } книги в формате CSV.
   *[many] { $count } книг в формате CSV.
}
forget-ask = Стереть все ваши книги (экземпляров: { $count }), файлы, таблицы и настройки? Вернуть их будет нельзя. Сохранить копию: /export
forget-ask-shared = Стереть данные о вас: имя, устройства, переписку и файлы? Книги не сотрутся: они останутся у коллег, а вы потеряете к ним доступ. Сохранить копию: /export
forget-again = Пока ничего не стёрто: с того вопроса прошло время или в библиотеке что-то изменилось.
forget-done = Всё стёрто.
forget-done-shared = Данные о вас стёрты. Книги остались у коллег.
forget-cancelled = Ничего не стёрто.

## Copies, write-offs and the inventory book

copies-count = { $count } экз.
copies-came = поступление { $date }
copies-printing = изд. { $text }
copies-gone = списано { $date }
copies-in-all = Всего экземпляров: { $count }.
card-was-details = Было: { $text }.
card-written-off = Все экземпляры списаны. Книга остаётся в инвентарной книге.
card-others-stay = Ваши экземпляры убраны. Остальные записаны или списаны позже и остаются.
toast-written-off = Эта книга списана
remark-gone = списана
nothing-changed = Ничего не менял.
ask-number =
    { $book }
    Напишите инвентарный номер. Можно с ценой и датой: <code>10234, 450 руб, дар</code>
ask-price =
    { $book }
    Напишите цену одного экземпляра: <code>450</code> или <code>320,50</code>
ask-number-again = Пока это в заметке. Напишите верный инвентарный номер.
ask-price-again = Пока это в заметке. Напишите цену одного экземпляра.
unread-number = Не разобрал инвентарный номер: «{ $text }».
unread-price = Не разобрал цену: «{ $text }».
unread-date = Такой даты нет или она ещё не наступила: «{ $text }».
unread-kept = Эти слова оставлены в заметках книг.
number-taken = № { $numbers } уже занят: { $book }.
number-withheld = Без этого номера: { $book }.
numbers-more-taken = Ещё занятых номеров: { $count }. Они в заметках книг со знаком «?».
numbers-given = Выданы номера: { $numbers }.
ask-whose-number = Уже записан № { $own }. № { $new } — это ещё экземпляры или исправление?
hint-renumber = Чтобы исправить, напишите: <code>номер не { $old }, а { $new }</code>
ask-copy-details = Теперь вы прислали: { $text }. Это новые экземпляры?
twin-known-copies = Вы прислали: { $text }. Этот номер уже записан, ничего не менял.
ask-write-off = Сколько экземпляров списать? Можно с причиной: <code>3, утеряны</code>
ask-write-off-numbers = Какие номера списать? У этой книги: { $numbers }
write-off-done = Списано { $date }: { $count } экз.
write-off-reason = Причина: { $text }.
write-off-leaves = останется { $count }
write-off-left = осталось { $count }
write-off-unknown = № { $numbers } у вас не записан. Ничего не списал.
write-off-already = № { $number } уже списан { $date }. Ничего не менял.
write-off-too-many = Списать { $count } нельзя: у этой книги всего { $copies } экз.
numbering-on = Каждому новому экземпляру я даю инвентарный номер. Следующий: <b>{ $number }</b>.
numbering-off = Сейчас я записываю только те инвентарные номера, что вы назовёте. Могу давать их и сам.
numbering-on-labels = Номер печатается на ярлыке.
ask-last-number = Чтобы я продолжил вашу инвентарную книгу, напишите её последний занятый номер.
count-on_hand = В фонде сейчас
count-arrived = Поступило
count-written_off = Списано
count-since = с { $date }
count-until = по { $date }
count-ever = за всё время
count-class = в разделе { $label } с подразделами
count-query = по словам «{ $text }»
count-total = { $copies } экз., названий: { $books }.
count-worth = Сумма: { $sum }.
count-unpriced = Без цены, в сумму не вошли: { $count } экз.
count-by-entry = У { $count } экз. нет даты поступления, считал по дню записи.
count-undated = Не считал { $count } экз.: их точной даты я не знаю.
count-unheeded = По условию «{ $text }» считать не умею. Вот счёт без него.
command-inventory = Инвентарная книга
inventory-sent = Инвентарная книга для печати на A4: экземпляры, списание для акта и итоги. Это рабочая таблица, а не утверждённая форма.
inventory-in-notes = Книг, у которых номер, цена или источник есть только в заметке: { $count }. Перенести их в свои столбцы? Это можно отменить.
inventory-heading = { $title } на { $date }. Рабочая таблица, не утверждённая форма
inventory-copies = Инвентарная книга
inventory-write-offs = Списание
inventory-totals = Итоги
inventory-date = Дата
inventory-number = Инв. номер
inventory-book = Автор и заглавие
inventory-year = Год
inventory-price = Цена
inventory-call-number = Шифр
inventory-note = Примечание
inventory-gone = Списано
inventory-count = Экз.
inventory-sum = Сумма
inventory-reason = Причина
inventory-division = Отдел
inventory-titles = Названий в фонде
inventory-arrived = Поступило
inventory-on-hand = В фонде
inventory-unpriced = Из них без цены
inventory-total = Всего
inventory-day-total = Итого за { $date }
file-too-many-copies = Экземпляров больше { $detail }: столько строк в один файл не войдёт. Выгрузите книги: /export.
button-number-price = Номер, цена…
button-write-off = Списать…
button-write-off-all = Списать все { $count }
button-reinstate = Вернуть в фонд
button-renumber = Исправить номер
button-same-copies = Это те же экземпляры, дописать
button-from-note = Из заметки: { $text }
button-from-notes = Перенести из заметок
button-end-numbering = Не давать номера
button-numbers-on-labels = Печатать номер на ярлыке
button-numbers-off-labels = Не печатать номер на ярлыке
offer-details = { $value }
propose-details = Записать: { $value }?
offer-writeoff = Списать
offer-write-off-numbers = Списать № { $value }
offer-count = Посчитать экземпляры
offer-inventory = Получить инвентарную книгу
offer-numbering = Инвентарные номера
offer-numbers-from = Давать новым экземплярам номера с { $value }
offer-numbers-end = Больше не давать номера
offer-numbers-on-labels = Печатать номер на ярлыке
offer-numbers-off-labels = Не печатать номер на ярлыке
copies-each = по { $price }
copies-partly-priced = { $price }, но не у всех
copies-unnumbered = без номера: { $count }
copies-price = цена { $price }
copies-then-in-all = всего будет { $count } экз.
card-gone = Списано: { $count } экз.
card-back = Списание отменено: { $count } экз.
propose-numbers-from = Последний занятый номер — { $last }. Давать новым экземплярам номера с { $first }?
ask-date-again = Пока это в заметке. Дату можно прислать так: <code>поступила 12.11.2025</code>

## Colleagues and devices

library = <b>Ваша библиотека</b>. Книг: { $count }.
library-alone = Пригласите коллегу, и книги станут общими: я замечу совпадение знаков, кто бы их ни записал.
member-you = (вы)
member-founder = основатель
member-since = с { $day }
member-unnamed = Без имени
ask-name = Как вас называть? Это имя увидят только коллеги.
invitation-colleague = Передайте коллеге этот код. Пусть пришлёт его мне сообщением со своего устройства:
invitation-device = Откройте бота на другом своём устройстве и пришлите оттуда этот код. Никому его не давайте:
invitation-terms = Код действует { $minutes } минут и только один раз.
invitation-link = Вместо кода можно открыть ссылку:
ask-who-parts = Кого исключить из библиотеки?
ask-dismiss = Исключить из библиотеки: { $name }? Все книги останутся у вас. Вернуться можно будет только по новому приглашению.
ask-leave = Уйти из библиотеки? Все книги, и ваши тоже, останутся у коллег, а вы начнёте с пустой. Сохранить копию: /export
library-left = Вы вышли из общей библиотеки. Теперь у вас своя, пустая.
library-dismissed = Готово: у этого человека больше нет доступа к вашим книгам.
library-you-were-dismissed = Основатель исключил вас из общей библиотеки. Её книги вам больше не видны, и знаки с ними я не сверяю.
devices = <b>Ваши устройства</b>
device-this = (вы сейчас здесь)
devices-only-one = Это ваш единственный вход. Выйти здесь можно, когда будет другой.
ask-detach = Отключить устройство «{ $name }» ({ $times })? Книги останутся.
ask-sign-out = Выйти на этом устройстве? Книги останутся, но вернуться к ним можно будет только с другого устройства или по ссылке для входа.
signed-out = Вы вышли. На этом устройстве ваших книг больше не видно.
key-reminder = Если очистить браузер, доступ к книгам пропадёт.
key-given = Ваша ссылка для входа. Она откроет ваши книги, даже если браузер очищен:
key-terms = Сохраните её сейчас: перешлите себе или запишите. Потом я не смогу её показать. Никому её не давайте: коллеге нужно приглашение.
ask-new-key = Ссылка для входа у вас уже есть, но показать её снова я не могу. Дать новую? Прежняя перестанет работать.
join-unknown = Этот код не подходит. Проверьте цифры: их должно быть 12. Код действует { $minutes } минут и только один раз, поэтому может понадобиться новый.
join-unknown-link = Эта ссылка для входа не подходит: она неполная, устарела или её заменили новой. Ссылку из мессенджера возьмите там заново. Войти поможет и код с другого вашего устройства, приглашение коллеги или новая ссылка от администратора бота.
join-wait = Слишком много попыток. Пришлите код через 15 минут.
join-already = Вы уже в этой библиотеке.
join-full = В одной библиотеке может быть не больше { $count } человек, и мест уже нет.
join-ask = Войти в общую библиотеку? Приглашает: { $name }. Книг в ней: { $count }.
join-ask-personal = Войти в ту библиотеку? Книг в ней: { $count }. Чей это вход: { $name }.
join-books-go = Ваши книги ({ $count }) перейдут в неё со своими знаками, а совпадения я отмечу. Разделить их потом будет нельзя. Сохранить копию: /export
join-shared = Некоторые ваши книги ({ $count }) там уже записаны. Это те же самые экземпляры или другие?
join-leaving = Из нынешней библиотеки вы выйдете. Её книги останутся у коллег.
join-device = Войдёт только это устройство. К нынешним книгам можно будет вернуться с других ваших устройств или по прежней ссылке для входа.
join-or-device = Или войдите только на этом устройстве: тогда ваши книги останутся, где были.
join-done = Вы в общей библиотеке. Книг в ней: { $count }. Кто в ней работает: /library
join-done-personal = Вы вошли. Книг в вашей библиотеке: { $count }.
join-edition = Таблицы: { $name }.
join-name = Нажмите кнопку и укажите своё имя, чтобы коллеги вас узнали.
join-were-shared = Книг, которые там уже были: { $count }.
button-invite = Пригласить коллегу
button-devices = Мои устройства
button-name = Моё имя
button-leave-library = Уйти из библиотеки
button-dismiss = Исключить…
button-add-device = Подключить ещё одно
button-key = Ссылка для входа
button-new-key = Да, дать новую
button-detach = Отключить { $number }
button-sign-out = Выйти здесь
button-enter = Да, войти
button-enter-merge = Да, объединить книги
button-enter-same = Объединить: это те же
button-enter-adding = Объединить: это другие
button-enter-device = Войти только на этом устройстве
toast-founder-only = Это может только основатель библиотеки
toast-alone = Кроме вас, в библиотеке никого нет
toast-last-device = Это ваш единственный вход, его отключить нельзя
toast-disconnected = Ничего не записано: это устройство отключено от библиотеки
device-times = подключено { $since }, последний вход { $seen }
device-disconnected = Отключено устройство «{ $name }» ({ $times }).
device-was-disconnected = Это устройство отключили от библиотеки. Её книги целы, но здесь не видны, и новых я не записываю. Чтобы вернуться, пришлите код с другого своего устройства или ссылку для входа.
button-begin-anew = Начать новую библиотеку
begun-anew = Теперь у вас здесь своя библиотека, пока пустая.
key-may-be-kept = На устройстве могла остаться ваша ссылка для входа. Если им пользуются другие, сначала возьмите новую: прежняя перестанет работать.
button-renew-key = Сначала взять новую ссылку
key-still-signed-in = ⚠ Вы пока не вышли.
button-saved-sign-out = Ссылка сохранена, выйти
key-may-be-known = По вашей ссылке для входа по-прежнему можно войти. Если она могла там остаться, замените её.
button-replace-key = Заменить ссылку
button-as-owner = Это я. { $label }
library-your-own-now = Новые книги я записываю в вашу собственную, отдельную.
library-founders-role = Исключать может только основатель. Свою роль он передаёт сам, а если не заходит { $days } дней, её может взять любой участник. Потерянный вход основателю вернёт администратор.
button-pass-role = Передать роль основателя…
button-take-role = Стать основателем…
ask-who-founds = Кому передать роль основателя?
ask-pass-role = Сделать основателем: { $name }? Вы останетесь в библиотеке, но исключать из неё сможет только новый основатель.
ask-take-role = Стать основателем? Прежний основатель, { $name }, останется участником, и его можно будет исключить.
founder-idle = Основателя не было с { $day }. Его роль можно взять себе.
ask-leave-closed = Уйти из библиотеки? Все книги, и ваши тоже, останутся у коллег. Этот сайт работает по приглашениям: без нового вы не сможете им пользоваться. Сохранить копию: /export
library-left-closed = Вы вышли из библиотеки. Вернуться можно по новому приглашению.
join-as-her = ⚠ Это личный вход, а не приглашение: вы станете этим человеком, с его именем и правами. Входите, только если он ваш.
join-done-by-link = Это личная ссылка: вы работаете от имени её владельца. Коллеге нужно приглашение.
button-enter-colleague = Я коллега, добавьте меня
button-open-page = Открыть таблицей в браузере
page-link-given = Ваши книги в браузере:
page-link-terms = Ссылка действует { $minutes } минут и только один раз. Никому её не пересылайте.

## Settings

settings = <b>Настройки</b>
setting-edition = Таблицы
setting-language = Язык
setting-marks = Знак произведения
setting-zero = Ноль в Т530
setting-shelves = Длинные индексы сокращаю до: { $labels }
about-edition = По каким таблицам давать знаки новым книгам? Записанные знаки не изменятся.
about-language = На каком языке отвечать?
about-marks = Знак произведения — первая буква заглавия после числа: Ш78т. Когда его добавлять?
about-zero = Знак Т53 закреплён за Л. Н. Толстым, и по правилам другие слова на этой строке получают Т530. Многие библиотеки ноль не пишут.
language-auto = Как на устройстве
language-set = Теперь я отвечаю по-русски.
marks-edition = По правилам таблиц
marks-second-title = Со второй книги автора
marks-never = Никогда
zero-on = Добавлять
zero-off = Не добавлять
aliases-help =
    У одного автора должен быть один знак. Чтобы ставить одно написание как другое, пришлите:
    <code>Чхартишвили = Акунин</code>
alias-added = Запомнил: «{ $name }» ставлю как «{ $filed }», знак { $sign }. Записанные знаки не меняю.
alias-removed = Эту пару я забыл.
aliases-full = В списке уже { $count } пар. Уберите лишние: /alias

## A library's own table

table-help =
    Чтобы работать по своей таблице, пришлите её файлом (HAV.MNU из ИРБИС, Excel, CSV) или текстом, по странице в сообщении:
    <code>А 11 Б
    Аба 12 Ба</code>
    Сначала я её проверю.
table-own = { $count ->
    [one] Ваша таблица ({ $edition }): { $count } строка.
    [few] Ваша таблица ({ $edition }): { $count } строки.
   *[many] Ваша таблица ({ $edition }): { $count } строк.
}
table-common = Администратор загрузил общую таблицу ({ $edition }).
table-read = { $count ->
    [one] Прочитано: { $count } строка. Буквы: { $letters }
    [few] Прочитано: { $count } строки. Буквы: { $letters }
   *[many] Прочитано: { $count } строк. Буквы: { $letters }
}
table-faults = { $count ->
    [0] Пропусков и нарушений порядка нет.
    [one] Проверьте { $count } место:
    [few] Проверьте { $count } места:
   *[many] Проверьте { $count } мест:
}
table-next = Пока ничего не заменено. Пришлите следующую страницу или исправленные строки. Если всё готово, выберите, по чьим правилам с ней работать:
table-installed = { $count ->
    [one] Теперь работаю по вашей таблице: { $count } строка, правила «{ $edition }». Записанные знаки не изменились. Убрать её: /table
    [few] Теперь работаю по вашей таблице: { $count } строки, правила «{ $edition }». Записанные знаки не изменились. Убрать её: /table
   *[many] Теперь работаю по вашей таблице: { $count } строк, правила «{ $edition }». Записанные знаки не изменились. Убрать её: /table
}
table-removed = Таблица убрана. Записанные знаки остались прежними.
table-for-ties = Знаки остаются двузначными. Третью цифру предложу, когда у разных книг совпадёт знак. Убрать таблицу: /table
table-cancelled = Таблицы остались прежними.
fault-order = { $place } «{ $detail }»: не по алфавиту
fault-gap = пропуск между { $detail } и { $place }
fault-twice = { $place } встречается дважды, «{ $detail }» пропущено
fault-unread = строка { $place } не прочитана: { $detail }

## Files of books

report-books = { $count ->
    [one] В файле { $count } книга.
    [few] В файле { $count } книги.
   *[many] В файле { $count } книг.
}
report-new = Получили знак: { $count }
report-returned = Узнаю свою таблицу: мои столбцы заполняю заново.
report-resigned = Знак заменён: { $count }
report-typed = Знак вписан вами, оставляю: { $count }
report-agrees = ✓ Знак верный: { $count }
report-differs = ✗ Расходится с таблицей: { $count }
report-collide = ⚠ Совпадает с другой книгой: { $count }
report-repeat = Повторы строк, считаю их экземплярами: { $count }
report-known = Уже есть у вас, эти записи не меняю: { $count }
report-elsewhere = ⚠ Уже есть у вас в другом разделе: { $count }
report-error = Без знака: { $count }
report-doubt = Под вопросом: { $count }. В таблице у них «?» в примечании.
report-copies = Экземпляры: { $counts }.
report-numbers = с инв. номером — { $count }
report-prices = с ценой — { $count }
report-written-off = списанных — { $count }
report-unread = ⚠ Строк, где нужно проверить сведения об экземплярах: { $count }. Что именно — в примечаниях таблицы.
report-row = Строка { $row }. { $reason }
report-first = Первые книги я прочитал так:
report-no-author = без автора
decided-surname-first = Фамилия стоит перед именем: { $example }
decided-surname-last = Фамилия стоит после имени: { $example }
decided-title-first = Сначала заглавие, потом автор.
decided-title-last = Сначала автор, потом заглавие.
decided-heading-classes = Разделы взяты из заголовков: { $example }
decided-no-heading-classes = Разделы из заголовков не взяты.
decided-books-only = Не книги, оставлены без знака ({ $count }): { $example }
decided-every-row = Каждая строка считается книгой.
report-maybe-books = ? Из них могут быть книгами ({ $count }): { $example }
columns-taken = Столбцы. { $columns }
columns-lines = По книге в строке.
columns-no-class = Не похоже на разделы: { $columns }
sheets-skipped = Пропущены листы (скрытые или без книг): { $names }
table-values-only = Возвращаю только значения, без оформления и формул: сохранить их я могу лишь в обычном XLSX без макросов и не слишком большом.
table-as-csv = Таблица не помещается в Excel целиком, поэтому возвращаю её в CSV.
table-cut = ⚠ Ячейки, которые не поместились в Excel целиком: { $count }. Полностью они сохранятся в CSV.
columns-doubt = Не уверен, в каком столбце «{ $role }». Выберите:
columns-which = В каком столбце «{ $role }»?
columns-help = Нажмите на то, что указано неверно. Если автор и заглавие (или раздел и знак) в одном столбце, выберите его для обоих.
columns-guessed = Столбец «{ $role }» выбран предположительно. Задать его: --column { $option }=БУКВА
column-none = нет
column-author = Автор
column-title = Заглавие
column-class = Раздел
column-sign = Авторский знак
column-recorded = Знак в файле
column-record = Запись
column-volume = Том
column-grade = Школьный класс
column-copies = Экземпляров
column-note = Заметка
column-year = Год издания
column-publisher = Издательство
column-number = Инв. номер
column-price = Цена
column-sum = Сумма
column-came = Дата поступления
column-source = Источник
column-written-off = Списано
column-status = Статус экземпляра
column-call-number = Шифр
column-remark = Примечание
sheet-books = Книги
take-offer = Записать книги к вам?
take-home = Раздел: { $label }. Шифры — в таблице.
take-where = Книг без раздела: { $count }. В какой раздел их записать? Напишите его.
take-stored-already = Эти книги уже записаны: { $label }. Чтобы записать их в другой раздел, сначала нажмите «Отменить всё».
take-spines = Знаки останутся такими, как на корешках.
take-not-on-spines = Считаю, что на корешках знаков ещё нет: книги будут ждать ярлыков.
take-spines-too-late = Книги из этого файла уже записаны. Нажмите «Отменить всё» под ответом о записи, а потом эту кнопку.
dropped-file = Файл { $name } убрал.
dropped-books-stay = Но книги из него уже были записаны, и я их не трогал.
take-classless = Книги без раздела ({ $count }) встанут на полку без индекса.
take-changed = Пока ничего не записано: с тех пор знаки вышли другими. Посмотрите новую таблицу.
take-edition = Знаки те, что были в ответе на файл: { $name }.
take-nothing = Новых книг для записи в этом файле нет.
remark-agrees = Знак { $label } верный.
remark-differs = Знак { $label } расходится с таблицей.
remark-readings = Предположительно по слову «{ $word }»; иначе: { $others }.
remark-stored = Уже записана у вас под знаком { $sign }.
remark-stored-copies = Экземпляров в записи: { $count }.
remark-elsewhere = Такая книга есть у вас в другом разделе: { $label }.
remark-repeat = Дублет книги выше.
remark-no-book = Не книга.
remark-part-of-record = Относится к соседней записи.
remark-typed = Знак { $sign } вписан вами.
remark-was = Было: «{ $label }».
remark-written-off = Списано экземпляров: { $count }.
remark-unread = Не разобрал, оставляю в заметке: «{ $detail }».
doubt-count = Экземпляров и инвентарных номеров не поровну ({ $detail }): беру большее.
doubt-none-left = Указано 0 экземпляров, но о списании ничего нет: считаю, что книга в наличии.
doubt-written-off = Похоже, что-то списано, но неясно, что именно: оставляю в наличии.
doubt-undated = Даты списания нет: ставлю сегодняшнюю.
doubt-stray = Строка не похожа на остальные: проверьте, книга ли это.
doubt-author-above = Автор взят из строки выше: проверьте.
doubt-heading = Раздел { $detail } взят из заголовка: проверьте, индекс ли это.
doubt-class = «{ $detail }» не похоже на раздел.
doubt-romanised = Книга на кириллице, а автор латиницей. Впишите автора так, как в книге: знак будет другим.
remark-collision-namesake = Тот же знак у однофамильца.
remark-collision-same-first-word = Тот же знак у книги с тем же первым словом.
remark-collision-other-word = Тот же знак у другой книги раздела.
remark-collision-same-serial = Тот же номер у другой книги раздела.
remark-remedy = Можно различить: { $sign }.
fault-record = Запись № { $detail } повреждена.
fault-encoding = В тексте есть нечитаемые символы.
fault-date = Excel превратил раздел в дату ({ $detail }). Задайте столбцу текстовый формат и впишите раздел заново.
fault-sign = «{ $detail }» не похоже на авторский знак; такую книгу я не запишу.
stage-waiting = Жду своей очереди…
stage-reading = Читаю файл…
stage-photo = Читаю фото…
stage-signing = Подбираю знаки…
stage-guessing = Подбираю разделы…
stage-checking = Сверяю с полкой…
stage-storing = Записываю…
stage-writing = Пишу таблицу…
stage-labels = Готовлю ярлыки…
file-nothing-stored = Ничего не записано.
file-too-big = Файл больше { $detail } МБ. Список разделите на части, а фото уменьшите.
file-too-big-unpacked = В распакованном виде файл больше { $detail } МБ. Оставьте в нём только список книг.
file-too-many-cells = В таблице больше { $detail } ячеек. Уберите лишние столбцы и случайные записи далеко от списка.
file-too-many-books = В файле больше { $detail } книг. Разделите его на части.
file-too-many-labels = Ярлыков больше { $detail }. Печатайте по разделам.
file-too-heavy = На этот файл не хватило памяти или времени. Сохраните его заново или разделите на части.
file-damaged = Файл повреждён. Сохраните его заново и пришлите ещё раз.
file-encrypted = Файл защищён паролем. Сохраните его без пароля.
file-unknown-format = Это не список книг. Я читаю Excel (XLSX, XLS), Word (DOCX), ODS, CSV, HTML, простой текст, RUSMARC, MARC 21 и выгрузку ИРБИС.
file-is-document = Формат { $detail } я не читаю. Откройте файл в Word или LibreOffice и сохраните как DOCX.
file-is-pdf = Формат { $detail } я не читаю. Пришлите файл Word или Excel, из которого он сделан, или скопируйте список в сообщение.
file-is-workbook = Формат { $detail } я не читаю. Откройте файл в Excel или LibreOffice и сохраните как XLSX.
file-is-data = Формат { $detail } я не читаю. Выгрузите список из своей программы в Excel (XLSX), CSV или MARC.
file-is-archive = Это архив { $detail }. Распакуйте его и пришлите сам список.
file-is-picture = Это изображение ({ $detail }), а не список. Пришлите список в Excel или Word или наберите книги сообщением, по одной в строке.
file-xml-entities = В этом XML объявлены сущности (ENTITY), а я их не раскрываю. Выгрузите записи заново: в MARCXML без DOCTYPE или в ISO 2709.
file-unknown-encoding = Не узнаю кодировку файла. Сохраните его в UTF-8.
file-no-books = В файле нет книг. Нужны строки с автором или заглавием.
file-not-a-list = Это не похоже на список книг: скорее письмо, отчёт, план или накладная на другой товар.
file-no-rows = В файле нет строк таблицы. Нужны слог и число, например «Аба 12».
file-is-table = Это авторская таблица, а не список книг.
file-not-fetched = Не удалось получить файл. Пришлите его ещё раз.
file-no-labels = Печатать нечего: ярлыков не осталось. Выбрать другие книги: /labels
file-no-glyph = В шрифте ярлыков нет этих символов: { $detail } Уберите их из раздела или знака.
file-photo-no-engine =
    Фото я здесь читать не умею: для этого не установлена программа.
    { hint-example }
file-photo-unknown-format = Эту картинку я открыть не могу. Пришлите фото в JPEG, PNG, WebP или HEIC.
file-photo-damaged = Фото повреждено или дошло не целиком. Пришлите его ещё раз.
file-photo-too-large = Фото больше { $detail } мегапикселей. Уменьшите его или снимите в обычном режиме.
file-photo-failed = Это фото я прочитать не смог. Снимите страницу заново или наберите автора и заглавие.
file-photo-no-text = Не вижу на фото текста, который мог бы прочитать. { photo-retake } Обложки, почерк и латиницу я не разбираю.
file-photo-blurred = Буквы на фото не разобрать, а гадать я не стану. { photo-retake }
file-photo-no-book = Текст вижу, но автора и заглавия в нём не нашёл. Снимите целиком оборот титульного листа, сам титульный лист или каталожную карточку. Или наберите автора и заглавие.
file-photo-many-books = На фото несколько книг, а я читаю по одной. Список пришлите текстом или файлом.
photo-retake = Снимите оборот титульного листа: поближе, при хорошем свете, держа телефон неподвижно. Или наберите автора и заглавие.
photo-not-stored = Прочитано с фото, пока не записано.
photo-no-class = Раздела на фото я не нашёл.
photo-printed-class = В книге указан раздел { $index }.
photo-check-author = Сверьте фамилию с книгой: на фото она встречается только раз.
photo-check-title = Автора я не нашёл, знак дан по заглавию. Сверьте с книгой.
photo-title-unsure = Заглавие читается плохо: сверьте его с книгой.
photo-check-class = Раздел читается плохо: сверьте его с книгой.
photo-class-unread = Раздел я не разобрал: пришлите его.
photo-caption-unused = Подпись «{ $text }» не похожа на раздел, я её не учёл.
photo-doubt = Не уверен, что верно прочитал: { $book }
photo-printed-sign = На странице напечатан знак { $sign }.
photo-which = Сверьте с книгой и выберите. Пока ничего не записано.
photo-dropped = Хорошо, не записываю: { $book }
photo-reminder = Книга с фото ещё не записана: { $book }
photo-others-wait = Ещё не записано книг с фото: { $count }.
photo-fields =
    Что исправить?
    Автор: { $author }
    Заглавие: { $title }
    Раздел: { $label }
photo-ask-author =
    Пришлите автора или одну фамилию.
    Я прочитал: <code>{ $author }</code>
photo-ask-title =
    Пришлите заглавие.
    Я прочитал: <code>{ $title }</code>
photo-ask-class = Пришлите раздел, например <code>84</code>, или выберите его.
file-no-room-library = Файлы вашей библиотеки уже занимают { $detail } МБ, больше я не храню. Старые удаляются сами; попробуйте позже или пришлите список поменьше.
file-no-room-all = У бота кончилось место для файлов ({ $detail } МБ). Попробуйте позже или сообщите администратору. Книги можно присылать сообщениями.
take-known-copies = У книг, которые у вас уже есть, в файле указано больше: номера, цены или даты. Сам я их не записываю: выберите кнопкой, те же это экземпляры или новые.
report-delivery = Источник и дату поступления беру из шапки, где их нет в строке: { $text }.

## Labels

labels-which = Для каких книг нужны ярлыки? Я делаю по одному на каждый экземпляр.
labels-store-first = Такой книги среди записанных нет. Сначала пришлите её с разделом, и я сделаю ярлык.
labels-unprinted = Ярлыки, которые ещё не напечатаны.
labels-of-class = Ярлыки для раздела { $label }.
labels-of-book = Ярлыки для книги: { $book }
labels-of-file = Ярлыки для файла { $name }. Неверные знаки заменены верными.
labels-corrected = Неверные знаки исправлены только на ярлыках: в записях остаётся знак с корешка. Переклеив ярлык, откройте книгу в /history и нажмите «Знак на корешке».
labels-paper = На какой бумаге А4 печатаете?
labels-ready = { $count ->
    [one] { $count } ярлык. При печати выберите «Фактический размер» (100%).
    [few] { $count } ярлыка. При печати выберите «Фактический размер» (100%).
   *[many] { $count } ярлыков. При печати выберите «Фактический размер» (100%).
}
labels-next-cell = Следующая свободная наклейка: { $cell }.
labels-captioned = Под каждым ярлыком мелко написано, для какой он книги.
labels-keyed = Со страницы { $page } идёт список, какой ярлык для какой книги. Его печатайте на простой бумаге.
labels-key = Какой ярлык для какой книги
labels-key-place = лист { $page }, ряд { $row }, № { $column }
labels-except = Пропускать часть книг я не умею. Выберите раздел, для которого нужны ярлыки.
ask-cell = С какой ячейки начать? Напишите число от 1 до { $cells }. Считайте слева направо, по { $columns } в ряду.
paper-plain = Обычная, резать ножницами
paper-65 = 65 наклеек, 38×21,2 мм
paper-l7651 = 65 наклеек с зазорами (L7651)
paper-40 = 40 наклеек, 48,5×25,4 мм
paper-24 = 24 наклейки, 70×37 мм

## Errors

error-empty = Нет ни автора, ни заглавия.
error-no-word = Здесь нет слова, по которому можно дать знак.
error-too-long = Слишком длинно: на одну книгу не больше { $detail } символов.
error-class-too-long = Раздел длиннее { $detail } символов.
error-no-table = В слове «{ $detail }» есть буква, на которую у меня нет таблицы.
error-mixed-script = В слове «{ $detail }» смешаны кириллица и латиница. Наберите его заново.
error-cyrillic-needed = Книга не на иностранном языке, поэтому напишите «{ $detail }» кириллицей, как оно читается.
error-table-needed = Таблица 2023 года не загружена.
error-letter-missing = В загруженной таблице нет буквы { $detail }.
error-row-missing = В загруженной таблице нет строки для слова «{ $detail }»: буква начинается позже.
error-subject-needed = Для биографии нужна фамилия того, о ком книга.
error-unknown-reading = По слову «{ $detail }» эту книгу поставить нельзя.
error-copies-out-of-range = Не записано: экземпляров может быть от 1 до { $detail }. Если это тираж, пришлите книгу без него.
unreadable = Стикеры, видео и голос я не разбираю: только текст, фото страниц и файлы со списками.
unknown-command = Команды /{ $name } нет. Что я умею: /help
private-only = Это личное: напишите мне в отдельном чате.
not-allowed = Этот бот открыт не для всех. Сообщите администратору ваш номер: <code>{ $id }</code>
failure = Что-то пошло не так, и это сообщение не обработано. Ничего не записано. Попробуйте написать иначе.
reply-refused = Я всё сделал, но мой ответ не удалось доставить. Проверьте записи: /history
disk-full = Книга не записана: на сервере кончилось место. Сообщите администратору. Я отвечу, когда место появится; если ответа не будет сутки, пришлите снова.
flood = Сообщений очень много. Отвечу на все по порядку, примерно на одно в секунду. Быстрее прислать книги одним сообщением или файлом.

## The web page

page-title = Авторский знак
page-shelf = Б91 Г58 Л50 П91 Т53 Ч-56 Ш78
page-library = Библиотека
page-guide = Памятка
page-conversation = Переписка
page-you = Вы:
page-bot = Бот:
page-hint = Автор, заглавие, раздел
page-send = Отправить
page-attach = Приложить файл или фото
page-drop = Отпустите, чтобы отправить
page-edit = Исправить сообщение
page-editing = Правка сообщения
page-edited = исправлено
page-copy = Скопировать
page-copied = Скопировано
page-qr = QR-код этой ссылки
page-sending = Отправляю…
page-working = Работаю…
page-earlier = Более ранние сообщения
page-later = К последним сообщениям
page-not-sent = Не отправлено: нет связи. Повторите, когда она появится. Дважды ничего не запишется.
page-stale = Не отправлено: страница устарела. Повторите. Если не выходит, разрешите этому сайту cookie.
page-busy = Не отправлено: слишком много обращений. Повторите позже.
page-too-long = Не отправлено: слишком длинно для сообщения. Разделите его или пришлите список файлом.
page-not-found = Такой страницы нет.
page-bad-link = Эта ссылка неполная. Скопируйте её целиком.
page-file-gone = Этого файла здесь уже нет. Попросите его заново.
page-closed = Сюда входят по приглашению. Введите код от коллеги или откройте свою ссылку для входа. Если их нет, обратитесь к администратору.
page-code = Код приглашения
page-code-only = Сначала введите код приглашения: 12 цифр.
page-invited = Вас приглашают в библиотеку. Её книги откроются в этом браузере.
page-sign-in = Это ссылка для входа. Ваши книги откроются в этом браузере.
page-enter = Войти
page-whose-link = Это личная ссылка для входа. Её владелец: { $name }.
page-enter-as-owner = Войти: это моя ссылка
page-screens = Разделы сайта
page-chat = Чат
page-books = Книги
page-labels = Ярлыки
page-details = Показать книги
page-unanswered = Ещё работаю. Нажмите ту же кнопку чуть позже: дважды ничего не запишется.

## The page's screens

books-add = Добавить книгу
books-how = Добавьте первую здесь или возьмите список из файла. Фото страницы пришлите в чат.
books-to-chat = Открыть чат
upload-link = Из файла
upload-title = Книги из файла
upload-which = Список книг: Excel, Word, CSV, текст, выгрузка ИРБИС или MARC
upload-none = Сначала выберите файл.
upload-how = Запишу только отмеченные строки, со всех страниц.
upload-doubts-first = Сначала те, что стоит проверить: { $count }.
upload-sheets = Листы
upload-sheet-skipped = Этот лист пропущен. Если в нём книги, укажите столбец автора или заглавия.
upload-rows = Строки файла
upload-row = Строка
upload-is-book = Это книга
upload-as-read = Как я прочитал
upload-passed-over = Пропущена
upload-maybe-book = Пропущена. Может быть, это книга?
upload-class = Раздел для книг без раздела ({ $count }). Если пусто, они встанут без индекса
upload-store = Записать отмеченные
upload-reread = Обновить
upload-changed = Пока ничего не записано: строки теперь читаются иначе. Проверьте их и нажмите ещё раз.
books-classes = Разделы
books-all-classes = Все разделы
books-search = Автор, заглавие, знак, номер
books-find = Найти
books-sort = Порядок
sort-shelf = Как на полке
sort-author = По автору
sort-title = По заглавию
sort-newest = Сначала новые
books-filters = Какие книги
filter-all = Все
filter-colliding = Совпадения
filter-doubtful = Под вопросом
filter-unprinted = Без ярлыка
filter-written_off = Списанные
mark-colliding = ⚠ знак занят
mark-doubtful = ? проверьте знак
books-none = Таких книг нет.
books-none-found = Ничего не нашлось.
books-search-everywhere = Искать во всех разделах
books-pages = Страницы
books-tick = Отметить все
books-tick-all = Отметить все в списке
books-ticked = Отмечено:
books-untick = снять
books-move = Перенести
books-none-ticked = Сначала отметьте книги.
book-new = Новая книга
book-author-hint = Пусто, если автора нет
book-copies = Экземпляры
book-more-copies = Пришли ещё экземпляры
book-numbers = Инв. номера
book-number-given = Дам следующие
book-date-hint = ДД.ММ.ГГГГ
book-signing = Как дать знак
book-type = Тип книги
book-word = Знак по слову
book-own-sign = Свой знак
book-subject = О ком книга
book-subject-hint = Только для биографии
book-by-the-rules = По правилам
book-by-the-table = По таблице
book-preview = Показать знак и разделы
book-sign-comes = Впишите автора или заглавие, и здесь появятся знак и место книги на полке.
book-rows = Строки таблицы
book-place = Место на полке
book-sign-is-right = ✓ Верно: { $sign }
book-remedy-later = Выбрать можно будет после записи.
book-remedy-by-hand = Инициалы или отчество допишите в поле «Автор» у обеих книг. Знак с третьей цифрой впишите в поле «Свой знак».
book-open = Открыть книгу
book-unsaved = не сохранено
book-outdated-copies = Не сохранено: пока форма была открыта, изменились экземпляры этой книги. То, что вы о них вводили, перечислено ниже.
screen-undone = Возвращено как было.
screen-moved = Новый раздел: <b>{ $label }</b>.
labels-more = Печатать ещё
book-printed = Ярлыков напечатано: { $printed } из { $copies }
book-store = Записать
book-save = Сохранить
book-pile = Или Enter. Раздел, дата и источник останутся для следующей книги.
book-which = Сколько или какие номера списать, и причина
book-which-hint = Сколько или №, причина
book-remove = Удалить ошибочную запись
book-has-errors = Не записано: исправьте отмеченное поле.
book-outdated = Не сохранено: пока форма была открыта, книгу изменили. Ваши правки на месте. Проверьте и сохраните ещё раз.
book-theirs = Сейчас в записи:
book-displaced = Эти экземпляры изменились, поэтому впишите заново то, что вы о них вводили:
field-title = Впишите заглавие.
field-class = Впишите раздел, например 84 или 63.3. Если он назван словами, возьмите их в кавычки.
field-too-long = Слишком длинно: не больше { $most } символов.
field-count = «{ $text }» — не число экземпляров.
field-year = «{ $text }» — не год издания.
field-more-numbers = Номеров { $numbers }, а экземпляров { $copies }. Исправьте одно из двух.
field-number-twice = Номер { $text } вписан дважды.
field-which = Ничего не списано. Впишите число экземпляров или их номера, а после запятой причину: «2, ветхие».
field-name = Не сохранено. Имя — это до четырёх слов, без цифр.
field-last-number = Не сохранено. Впишите один номер: последний занятый в инвентарной книге.
field-alias = Не сохранено. Впишите оба написания фамилии, буквами.
labels-the-rest = И все остальные книги: { $count }
labels-all-printed = Все ярлыки напечатаны.
labels-again = Напечатать заново
labels-tap-a-cell = Первый лист. Нажмите ячейку, с которой начать
labels-total = Ярлыков: { $count }, листов: { $sheets }
labels-preview = Обновить лист
library-members = Кто работает
member-times = с { $since }, последний вход { $seen }
library-make-founder = Сделать основателем…
library-detach = Отключить…
library-data = Ваши данные
library-last-number = Последний занятый номер
library-go-on = Продолжить с него
library-alias = Написание
library-filed = Ставить как
library-add = Добавить

## The terminal chat

chat-welcome =
    Напишите, например: Шолохов; Тихий Дон; 84
    Кнопка: #1. Файл: @список.xlsx, @page.jpg. Исправить последнее: #edit текст.
    Перенос строки: \ в конце. Команды: /help. Выход: Ctrl-D.
chat-no-button = Кнопки { $text } в последнем ответе нет.
chat-no-file = Нет такого файла: { $text }
database-full = Книга не записана: на диске нет места или он закрыт для записи.
database-locked = Книга не записана: база занята другой программой. Повторите.
database-damaged = Не получилось: база бота повреждена. Дело не в вашем сообщении. Сообщите администратору бота.

## Delivery

document-too-large = Файл { $name } слишком велик: его не отправить даже в архиве ZIP. Запросите меньше за раз: ярлыки для одного раздела, список по частям или /export xlsx. Если не поможет, сообщите администратору бота.
document-refused = Файл { $name } отправить не удалось: мессенджер его не принял. Попросите его ещё раз, а если не поможет, сообщите администратору бота.

## A stock check

command-stocktake = Проверка фонда
stocktake-whole = весь фонд
stocktake-class = раздел { $label }
stocktake-at = { $name }, вы у { $label }
stocktake-running = Идёт проверка фонда ({ $name }).
stocktake-paused = Идёт проверка фонда ({ $name }), у вас пауза. Продолжить: /stocktake
stocktake-running-progress = Идёт проверка фонда ({ $name }): <b>{ $seen } из { $total }</b> экз.
stocktake-paused-progress = Идёт проверка фонда ({ $name }): <b>{ $seen } из { $total }</b> экз. У вас пауза.
stocktake-ended-progress = Проверка фонда закончена ({ $name }): найдено <b>{ $seen } из { $total }</b> экз.
stocktake-how = Присылайте книги подряд, как они стоят: знаки, фамилии, заглавия или инвентарные номера, можно много сразу. Новых книг без спроса не запишу. В конце напишите «закончить проверку».
stocktake-how-classes = Подойдя к разделу, напишите, например, «раздел 84».
stocktake-pause-how = Отметки сохранены. Пока вы не продолжите, я работаю как обычно и записываю книги.
stocktake-last = Последней отмечена: { $book }.
stocktake-none = Проверка фонда не идёт.
toast-no-stocktake = Ничего не отмечено: проверка фонда закончена или у вас пауза
toast-too-many-seen = Ничего не отмечено: в одном сообщении может быть до 5000 книг
stocktake-no-books = Записанных книг пока нет, сверять не с чем. Сначала пришлите их сообщением или файлом.
stocktake-no-class = В разделе «{ $label }» записанных книг нет, сверять не с чем. Ваши разделы: /history
stocktake-ask-discard = Отменить проверку ({ $name }) и стереть её отметки ({ $seen } экз.)? Книги не изменятся.
stocktake-discarded = Проверка отменена, её отметки стёрты.
stocktake-taken-back = Убрал из проверки: { $text }
checklist-made = Список для проверки, по порядку полки. Печатается на A4. Потом пришлите найденные книги сюда или отметьте их на странице «Проверка».
checklist-seen = На месте
checklist-remark = Пометка
seen-some = ✓ { $book } — { $seen } из { $copies }
seen-many = ✓ На месте: { $count }.
seen-too-late = ⚠ Эта проверка уже закончена. Отметки добавлены к её итогам.
seen-again = = { $book } — уже отмечена
seen-unticked = ✗ { $book } — отметка снята
seen-absent = ✗ { $book } — нет на полке
seen-on-loan = ↗ { $book } — на руках: { $count } экз.
seen-none-on-loan = = { $book } — на руках не числю: все экземпляры уже отмечены
seen-out-of-order = ↕ { $book } — не по порядку (стоит { $stands }). Поставьте { $goes }
seen-after = после { $book }
seen-at-the-start = в начале
seen-other-class = → { $book } — из раздела { $own }, а стоит в { $label }
seen-unrecorded = + «{ $text }» — не записана
seen-isbn = + { $text } — это ISBN, книгу по нему я не узнаю
seen-written-off = ⚠ { $book } — списана, но стоит на полке
seen-wrong-sign = ⚠ { $book } — на корешке другой знак: { $sign }
seen-surplus = ⚠ { $book } — отмечено { $seen }, а числится { $copies }: повтор или лишний экземпляр
seen-extra = ⚠ «{ $text }» — больше, чем числится ({ $copies } экз.: { $books }): повтор или незаписанная книга
button-extra = Это другая книга: { $text }
seen-surplus-gone = ⚠ { $book } — отмечено { $seen }, а числится { $copies }: может быть, стоит списанный экземпляр
seen-which = ? «{ $text }» — какая из них: { $books }?
seen-is-it = ? «{ $text }» — это { $books }?
seen-passed-over = Пропустил слова: «{ $text }».
seen-ask-title = «{ $text }»: чтобы записать эту книгу, напишите её автора и заглавие.
tally-all-well = Всё сошлось.
tally-missing = Не найдено: { $count } экз.
tally-unseen = Пока не найдено: { $count } экз.
tally-unclear = Нужно уточнить: { $count }
tally-misplaced = Не на своём месте: { $count } экз.
tally-elsewhere = Видели в другом разделе: { $count } экз.
tally-unrecorded = Не записано: { $count } экз.
tally-written-off = Списано, но стоит на полке: { $count } экз.
tally-surplus = Больше, чем числится: на { $count } экз.
tally-wrong-sign = Другой знак на корешке: { $count }
tally-on-loan = На руках: { $count } экз.
tally-some-missing = нет { $count } из { $copies }
tally-numbers = № { $numbers }
tally-among-numbers = ищите среди № { $numbers }
tally-one-of = «{ $text }»: не найдено { $count } из { $copies } экз., но каких — неясно: { $books }
tally-seen-in = { $book } — стояла в { $label }
tally-in-a-file = Полный список — в файле.
tally-changes-nothing = Сама проверка записей о книгах не меняет.
missing-choose = Выберите книгу: её можно отметить как выданную или списать.
missing-none = Ненайденных книг больше нет.
missing-what = Что с ней?
missing-reason = не найдена при проверке фонда
button-on-loan = На руках
button-turned-up = Нашлась
button-none-of-them = Нет, другая книга
button-record-seen = Записать: { $text }
button-record-seen-in = Записать в { $label }: { $text }
button-drop-seen = Это не книга
button-all-here = Все { $count } на месте: { $book }
button-stocktake-begin = Продолжить проверку
button-stocktake-pause = Пауза
button-stocktake-report = Итоги
button-stocktake-end = Закончить
button-stocktake-missing = На руках или списать…
button-stocktake-checklist = Список для печати
button-stocktake-ask_discard = Отменить проверку
button-stocktake-earlier = Нет, продолжить прошлую
button-unsee = Убрать из проверки
offer-stocktake-resume = Продолжить проверку фонда
how-seen = Ничего не отметил: отмечаю я во время проверки фонда.
offer-seen = Отметить: { $value }
offer-stocktake-begin = Проверять фонд
offer-stocktake-pause = Пауза в проверке фонда
offer-stocktake-report = Итоги проверки фонда
offer-stocktake-end = Закончить проверку фонда
offer-stocktake-checklist = Список для проверки фонда
offer-stocktake-ask_discard = Отменить проверку фонда
offer-how-how_stocktake = Как проверить фонд
page-stocktake = Проверка
button-stocktake-widen = Проверять весь фонд
ticks-how = Отметьте книги, которые стоят на полке, и сохраните: начнётся проверка этого раздела. Знаки и номера можно присылать и в чат.
ticks-last-report = Итоги прошлой проверки
ticks-show = Показать
ticks-save = Сохранить отметки
ticks-save-next = И дальше ›
ticks-none = Новых отметок нет.
ticks-unsaved = Сначала сохраните отметки.
ticks-bad-count = Не сохранено: число экземпляров должно быть от 0 до { $most }.

## With no signal

offline-title = Без связи
offline-about = С копией на устройстве страница открывается и без связи: даёт знак по фамилии, ищет ваши книги, отмечает проверку фонда и принимает новые книги, чтобы отправить их потом.
offline-terms = Список книг увидит каждый, кто возьмёт это устройство. Копия стирается, когда вы выходите или стираете свои данные.
offline-keep = Хранить на этом устройстве
offline-kept = Это устройство будет хранить копию ваших книг для работы без связи.
offline-not-secure = По этому адресу работа без связи невозможна: браузеры разрешают её только по HTTPS или на том компьютере, где запущен бот. Для проверки фонда можно распечатать список.
offline-old-browser = Этот браузер не может хранить копию. Обновите его или выйдите из режима инкогнито.
offline-needs-scripts = Для работы без связи нужно разрешить этому сайту JavaScript.
offline-fetching = Сохраняю копию: { $first }%
offline-not-kept = Копия не сохранена: нет связи или места на устройстве. Попробуйте ещё раз.
offline-install = Чтобы открывать страницу значком, выберите в меню браузера «Добавить на главный экран».
offline-erase = Стереть копию с этого устройства
offline-ask-erase = Не всё отправлено. Стереть вместе с тем, что ждёт?
offline-erased = Копия стёрта с этого устройства.
offline-unsent = Это не было отправлено:
offline-offline = Нет связи.
offline-age = Копия от { $first } ({ $second }).
offline-behind = Связь пропала раньше, чем копия обновилась: ваших последних изменений, в том числе в настройках, в ней может не быть.
offline-checking = Идёт проверка фонда: книгу из сообщения я могу только отметить. Новую записывайте в форме выше.
offline-waiting-count = Ждут отправки: { $first }.
offline-tab-sign = Знак
offline-tab-books = Книги
offline-tab-ticks = Проверка
offline-tab-send = Записать
offline-word = Фамилия или первое слово заглавия
offline-label = Знак на корешке, если нужно проверить
offline-which-word = Без связи я ищу только одно слово. По какому ставится книга? Если не уверены, отправьте её целиком через «Записать».
offline-must-wait = По этому слову без связи знак не дам: ответ должен подождать.
offline-label-unsure = Годится ли знак на корешке, без связи не скажу: ответ должен подождать.
offline-ask-later = Спросить, когда будет связь
offline-right = ✓ { $second } — верно.
offline-wrong = ✗ По вашим таблицам выходит { $first }, а не { $second }.
offline-edition = Таблицы: { $first }.
offline-holder = ⚠ Это персональный знак, только для одного автора: { $name } Однофамильца отправьте через «Записать».
offline-ticked = Отмечено { $first } из { $second } экз.
offline-ticks-of = Отметки в разделе { $first }: { $second }
offline-more = Показать ещё
offline-new-book = Новая книга
offline-details = Экземпляры, инв. номер, цена, заметка
offline-add = Записать книгу
offline-message = Или сообщение, как в чате
offline-waiting = ждёт связи
offline-drop = Не отправлять
offline-not-saved = Не сохранено: на устройстве нет места.
offline-unread = Отправлено. Посмотреть ответы
offline-clear = Убрать ответы: они есть в чате
offline-see-chat = Отправлено. Ответ — в чате.

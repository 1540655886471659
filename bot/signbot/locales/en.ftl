### Model-written. A message that is used on a button or in a file must hold no markup.

## Start and help

start =
    I find a book's author sign in Khavkina's tables, and warn you if it is taken on your shelf.

    Type or dictate the author, the title and the class:
    <code>Шолохов Тихий Дон 84</code>
    You get the call number <b>84 Ш78</b>, and I store the book.

    For the sign alone, a surname is enough.
    Tables: { $edition }.
help =
    Send the author, the title and the class, one book or a list:
    <code>Шолохов Тихий Дон 84</code>
    With a class I store the book; without one I give its sign and suggest a class.

    Talk to me in plain words:
    <b>class 84</b> — for all the books that follow
    <b>25 copies</b>
    <b>инв 10234, 15 €</b>, <b>write off 10234</b>, /inventory
    <b>oops, class 83.3</b> or <b>undo</b>
    <b>check Пушкин П91</b> — is the sign right?
    /stocktake — check the shelves against the records
    /class gardening, /class 63.3(2)
    <b>my books</b>, <b>find Чехов</b>
    <b>labels</b>, <b>export</b>, <b>invite a colleague</b>
    <b>settings</b>, <b>erase all my data</b>

    Send a long list as a file: Excel, Word, CSV, IRBIS, MARC.
description = Author signs from Khavkina's tables. Send: Шолохов; Тихий Дон; 84
hint-example = Try, for example: <code>Шолохов; Тихий Дон; 84</code>
hint-guide = The bot's page has a guide with pictures, under “Library”.
hint-photo = In place of typing, you can send a photo of the back of the title page.
sign-help = Put the book after the command: <code>/sign Шолохов; Тихий Дон; 84</code>
hint-table = Send the whole table, or remove it: /table
hint-spelling = Write the word in Russian letters, as it sounds.
inline-hint = Type a surname or a title
command-start = Where to begin
command-sign = Sign a book (for groups)
command-check = Check the sign on a spine
command-order = Put call numbers in order
command-class = Which class to choose
command-history = My books
command-labels = Labels to print
command-export = Export for Excel
command-alias = One author, two spellings
command-table = The library's own table
command-library = Colleagues and devices
command-settings = Settings
command-forget = Erase my data
command-help = Help
key-books = My books
key-check = Check a shelf
key-labels = Labels
key-section = Set a class
key-settings = Settings
key-help = Help

## Plain words

talk-greeting =
    Hello! Send the author, the title and the class, and I will give the author sign:
    <code>Шолохов Тихий Дон 84</code>
talk-thanks = You are welcome! Send more books whenever you like.
talk-bye = Goodbye! All that is stored will be kept.
talk-ok = Good. Send the next book.
talk-dropped = All right, I change nothing.
talk-choose = Please choose with a button:
talk-nothing-to-undo = My last reply changed nothing, so there is nothing to undo.
quote-unclear = I have changed nothing, as I am not sure what you want. Press a button under that message, or find the book: “find Chekhov”.
talk-isbn = That is an ISBN, which names no author. Send the author and the title from the title page.
talk-unclear =
    I did not understand, and have stored nothing. Say it more briefly, such as:
    <code>Шолохов Тихий Дон 84</code>
talk-not-found = I found no such book among those stored.
talk-chatter = I see, and I am not storing that. When there is a book, send its author and title.
how-add =
    Send the author, the title and the class, in any order:
    <code>Шолохов Тихий Дон 84</code>
    For the sign alone, a surname is enough.
how-author = Write the author as the book does. With two or three authors the sign is by the first. With more, with none, or with only a compiler, it is by the title: send just the title and the class.
how-refile = Send the book and press “Sign by…” under it. There you can sign it by its title, by the person it is about, or by another part of the name.
how-foreign = Write the author as the book prints the name, in Cyrillic or in Latin letters. I will say if I am unsure of anything. The “Tables” button under the sign changes the edition for that book.
how-sign = An author sign is the first letter of the surname and a number from the author tables: Шолохов is Ш78. It goes under the class, so that books stand in alphabetical order. A letter that looks like a digit takes a hyphen: З-88. “Why?” shows where a book's sign comes from.
how-tables = My tables now are: { $name }. The settings have other editions.
how-delete = Write “delete” and the author or the title. Or open the book in “My books” and press “Delete”. It can be brought back.
how-mistake = Right after a book is stored, say what is wrong: “oops, class 83.3”. Find an earlier one first: “find Чехов”, press its number, and correct it.
how-copies =
    Add the number to the book, or send it right after the book:
    <code>Моро Математика 1 класс 22.1 25 copies</code>
    All the copies have one sign, and each gets a label.
how-volumes =
    Volumes share a sign, and the label has the volume's number under it. Say how many there are, and I will offer to store each:
    <code>Толстой Война и мир в 4 томах 84</code>
how-section = A class is the index that books stand under: 84, Р2, 63.3. Write “class 84”, and I will store all the next books in it. “My books” can rename a class or merge two; an empty one goes by itself.
how-index = Send a book with no class, and I will suggest up to three. Or ask: <code>/class gardening</code>, <code>/class 63.3(2)</code>. These are hints: the index printed on the back of the title page is surer. Old indexes are no trouble to me.
how-clash = One author's books share a sign, as they should. If different authors get one sign, I warn you and offer a way to tell them apart. Namesakes are told by their initials, so write those.
how-shelving = In a class books stand by their signs: the letter, then the digits one by one (Г27, Г275, Г28). Under one sign namesakes go by initials, one author's books by title, and volumes by number. “My books” shows each class in order.
how-file = Send the books in one message, one to a line; the first line may be “class 84”. Send a long list as a file: Excel, Word, CSV, IRBIS, MARC.
how-photo = Send a photo of the title page, its back or the catalogue card, and I will read the author, the title and the class. You can send several at once. I read no barcodes or voice messages, but you can dictate with the microphone on your keyboard.
how-printing = Forward the labels' file to wherever there is a printer: press it and choose “Share”. Print at “Actual size” (100%), or the labels will shift.
how-relabel = That is up to you. If the sign puts the book out of alphabetical order, a new label is better. { how-spine }
how-spine = To give a book your own sign, store or find it, and then press “More…” and “Sign on its spine”.
how-price = I charge nothing and take no payments.
how-beyond = I cannot do that. I give author signs, keep books with their copies and print labels. Loans and readers are not mine.
how-privacy = Your books are kept where the bot runs, and stay there. They are seen by you, the colleagues you invite and the bot's operator. On a new device or in a cleared browser, your sign-in link or a code from the earlier device opens them. Write “export” for a copy.
how-access = There are no passwords here. To enter your own library or a shared one, send me an invitation's code (12 digits) or your sign-in link. A colleague or your earlier device can give a new code: /library. A lost phone is disconnected there too. If you have no way in, the bot's operator can issue a link. A lost phone or a cleared browser erases no books.
how-stocktake = In a stock check you walk along a shelf and send what stands on it, and I tick it off. At the end I name what is missing, misplaced and unrecorded. For one class: <code>/stocktake 84</code>
how-none-seen = I found no book in that, and ticked nothing. During a stock check, send a sign, a surname, a title or a number.
how-note = Send a number, a price or a note with its book, or straight after it: “инв 10234, 450 руб”.
how-merge = To move a whole class, open it in “My books” and rename it.
ask-meant = I am not sure that I understood, so nothing has changed. What shall I do?
offer-how-add = How to store a book
offer-setsection = Set a class for a pile
offer-how-index = Which class to choose
offer-find = See my books
offer-checklabels = Check signs
offer-how-shelving = How books are shelved
offer-print = Make labels
offer-how-printing = How to print the file
offer-export = Get the list in Excel
offer-how-file = Send many books at once
offer-how-clash = If two signs are the same
offer-how-authors = Many authors, or none
offer-how-volumes = A book in several volumes
offer-how-foreign = A book in another language
offer-how-beyond = What the bot can do
offer-people = Colleagues, another device
offer-how-access = How to get into my library
offer-add = Store: { $value }
offer-delete = Remove
offer-delete-all = Remove all { $count } copies
offer-write-off = Write off { $value } of { $count }
offer-restore = Bring back
offer-store = Store in { $value }
offer-class = Move to { $value }
offer-whole = No author
offer-author = Author “{ $value }”
offer-title = Title “{ $value }”
offer-sign = Sign { $value }
offer-copies = { $value } copies in all
offer-note = Note “{ $value }”
offer-section = The next books go to { $value }
offer-end-section = End the section
offer-search = Find: { $value }
offer-look-up = The sign of: { $value }
offer-merge = Move the whole class { $value }
offer-editbook = Correct
offer-showbook = Show
offer-locate = Where it stands
offer-order = Put in order
offer-settings = Settings
offer-help = Help
ask-new-title =
    { $book }
    Write the right title.
ask-new-author =
    { $book }
    Write the right author.
propose-delete = Delete the entry?
propose-delete-all = Delete the entry with all its copies ({ $count })?
propose-class = Move it to class { $value }?
propose-store = Store it in class { $value }?
propose-copies = Are there now { $value } copies in all?
propose-sign = Give it the sign { $value }?
propose-title = Change the title to “{ $value }”?
propose-author = Change the author to “{ $value }”?
propose-whole = Store it with no author, under the title “{ $value }”?
propose-add = Store it so? It is not stored yet.
propose-write-off = Write off { $count } as of { $date }?
propose-note = Add the note “{ $value }”?
propose-restore = Bring back this removed book?
talk-nothing-removed = No book has been deleted, so there is none to bring back.

## The class of the next books, and the shelf's class

section-on = Current class: <b>{ $label }</b>. The next books go there.
section-how = Send each author and title. It holds until you name another class or stop for two hours.
section-too = The next books go there too, until you say “end the class”.
section-off = There is no current class now. To store a book, write its class with it.
ask-section = Which class do the next books go to? Write it, such as 84.
ask-list-class = Which class shall I store them in? Write it.
ask-shelf = You have a class { $label } already. Do such books stand there?
shelf-agreed = From now on, books with such indexes go to { $label }.
shelf-declined = From now on, I do not shorten such indexes to { $label }.

## Suggested classes, and a misspelt author

note-spelling-guess = Is the author { $detail }? The sign would then be another.
doubt-own-spelling = You have a book of this title by { $author }, with the sign { $sign }. Is this a slip?
remark-spelling = perhaps { $author }: then { $sign }
card-which-class = Which class? Choose or type one.
card-no-suggestion = I cannot suggest a class: send it, or ask by the subject, such as /class gardening.
photo-suggested = Choose one, and I will store the book.
button-other-class = Another class…
button-move-to = Move to { $label }
button-for-book = ← “{ $book }”
button-class-books = Books in { $label } · { $count }
class-contradicted = Check the class: { $author } is “{ $name }”, usually { $label }.
scheme-bbk = BBK
scheme-udc = UDC
genre-prose = prose
genre-poetry = verse
genre-drama = plays
genre-children = for children
class-is = <code>{ $label }</code> — { $name } (≈ { $other })
class-is-under = <code>{ $label }</code> is a part of { $broader } — { $name } (≈ { $other }). I know no more of it.
class-today = It is now written { $labels }. You need not change the old index for my sake.
class-also = It is also written: { $labels }
class-unknown = My tables have no index { $label }. You can still store books in it.
class-for = For “{ $words }”, most likely:
class-not-found = I cannot suggest a class for “{ $words }”. Name the subject in other words.
history-related = No title has “{ $query }”, but you have these classes:
ask-list-guesses = The classes marked “?” are my guesses. Accept them, or type one class for all.
take-guesses = Or accept my guesses at the classes ({ $count }). They are in the last column: look them over, as some will be wrong.
button-all-guesses = Accept all guesses · { $count }
button-guesses = Accept by class…
guesses-by-class = Tap a class, and I will store the books that I guessed to be in it.
take-left = The file’s other books are not stored: { $count }.
button-take-rest = Store the rest…
column-guess = Guess at the class

## Editions and book types

edition-ru = Khavkina, current
edition-ru-1948 = Khavkina, 1948
edition-bg-1981 = Bulgaria, 1981
edition-uk = Ukraine, after Khavkina
edition-uk-2023 = Ukraine, 2023
edition-ties = Only where signs collide
edition-short-ru = Khavkina
edition-short-ru-1948 = 1948
edition-short-bg-1981 = Bulgaria
edition-short-uk = Ukraine
edition-short-uk-2023 = Ukr. 2023
type-author = author
type-title = title
type-corporate = body
type-biography = subject
type-classic = classic
type-long-author = By author
type-long-title = By title
type-long-corporate = Corporate author
type-long-biography = Biography: by its subject
type-long-classic = Classic of Marxism
choose-edition = Which tables should give the sign?
choose-type = What should the book be filed by?
table-needed =
    I do not have the Ukrainian Book Chamber's tables of 2023. Their numbers are different, and I will not guess them.
    Use the Ukrainian signs after Khavkina, or send your own copy of the tables: /table

## A book

card-row = Row “{ $syllable }” { $number }.
card-stored = Stored.
card-corrected = Corrected.
card-in-stock = You have this book.
card-in-section = Stored in the current class, { $label }.
card-shelved = You asked for such books to stand in { $label }, so it is not in { $index }.
card-has-it = You already have: { $book }
card-stored-fiction = Stored with no index.
card-not-stored = Not stored.
card-send-class = To store it, send its class.
card-no-title = That is only the sign. To store a book, send it with its title.
card-place-left = On the shelf after { $sign } { $name }{ $stop }
card-place-right = On the shelf before { $sign } { $name }{ $stop }
card-biography = If it is a biography, the sign is by its subject.
doubt-which-author = I am not sure who the author is: { $word } or { $other }.
doubt-is-author = I am not sure that “{ $word }” is an author. With no author, the sign is by “{ $other }”.
doubt-no-author = I see no author, so the sign is by “{ $word }”. Or is { $other } the author?
doubt-which-class = I am not sure of the class: { $label } or { $other }.
ask-author = Who is the author? The sign depends on it. Nothing is stored yet.
card-copies = { $count ->
    [one] { $count } copy.
   *[other] { $count } copies.
}
card-left = To its left: { $book }
side-left = (to its left)
card-right = To its right: { $book }
side-right = (to its right)
card-was = The sign was { $sign }.
card-was-author = The author was “{ $text }”.
card-was-authorless = It had no author.
card-was-title = The title was “{ $text }”.
card-was-class = The class was { $label }.
card-was-copies = Copies before: { $count }.
card-volumes = Several volumes have one entry and one label. Store each volume by itself?
batch-volumes = Each volume now has its own entry, { $count } in all.
card-unshelved = The book is removed from there.
edit-copies-stay = Before the edit, the message named a book that you have already. If you counted it as a copy, that copy stays:
card-differs = The table gives another sign: { $sign }.
card-elsewhere = This author has a book under another sign: { $book }
card-note = Note: { $text }
card-was-note = The note was “{ $text }”.
card-was-noteless = It had no note.
card-alone = Its class has no other books.
sign-unchanged = The sign stays as it was.
removed = Removed: { $book } ({ $label }).
removed-marks-stay = The books beside it keep their signs:
no-class = no index
and-more = …and { $count } more
ask-subject = Whom is “{ $book }” about? Type the surname, such as Есенин С. А.
ask-initials =
    { $book }
    Type the author's initials, such as Н. А.
ask-class =
    { $book }
    Type the class, such as 63.3. Put a name in words in quotes.
ask-correction =
    What shall I correct? Write the right author, title or class. It now says:
    <code>{ $fields }</code>
edit-forgotten = I no longer remember that message, so nothing was changed. Send it anew, or find the book: /history
ask-sign =
    { $book }
    Its sign is { $sign }. Type the one that its spine is to have.
ask-copies =
    { $book }
    How many copies are there in all? Now it is { $count }. Send a number.
bad-answer = “{ $text }” does not answer this. Try again, or say “cancel”.
copies-out-of-range = There can be from 1 to { $most } copies.
not-a-sign = “{ $text }” is not a sign, which is a letter and two or three digits.

## How a sign was made

why-edition = Tables: { $name }.
why-no-table = I no longer have the table that gave this sign. The sign itself is kept.
why-mark-namesake = “{ $mark }” is an initial, to tell namesakes apart.
why-mark-same-author = “{ $mark }” is the work mark, from the title.
why-mark-same-first-word = “{ $mark }” is from the title's first word that differs.
why-mark-same-first-word-body = “{ $mark }” is from the first word that differs in the body's name.
rule = (rule { $number })
rule-of = ({ $edition }: rule { $number })
note-author = The sign goes by the author's surname: { $word }.
note-first-author = The sign goes by the first author: { $word }.
note-many-authors = There are more than three authors ({ $detail }), so the sign goes by the title.
note-et-al = The number of authors is not given. With more than three, the sign goes by the title.
note-editor = An editor or compiler is not an author: such a book is filed by its title.
note-surname-guess = My guess is that the surname is { $word }.
note-author-guess = I am not sure who the author is. The sign is by “{ $word }”.
note-class-guess = I am not sure whether "{ $detail }" is the class.
note-printed-differs = The book has the sign { $detail }, but the table gives this one. Please check.
note-pseudonym = A pseudonym that is not shaped like a name goes by its first word.
note-double-surname = The double surname { $detail } goes by its first part.
note-particle = The particle is read as one word with the surname: { $detail }.
note-title = The sign goes by the title's first word: { $word }.
note-title-name = The title looks like a person's name, so the sign goes by the surname: { $word }.
note-numeral = I spell out the number { $detail }, and its first word is “{ $word }”.
note-corporate = The sign goes by the first word of the body's name: { $word }.
note-classic = In a classic's own class the sign goes by the title.
note-volume-sign = A classic's collected works take the volume's number in place of a sign.
note-biography = A biography goes by its subject's surname: { $word }.
note-subject-guess = My guess is that the book is about { $word }.
note-biographer = “{ $detail }” is the first letter of the biographer's surname.
note-alias = By your list, “{ $detail }” is filed as “{ $word }”.
note-apostrophe-hard = The apostrophe stands for ъ.
note-apostrophe-ignored = The apostrophe is ignored.
note-old-spelling = The old spelling “{ $detail }” is modernised.
note-russian-spelling = By the Bulgarian rules “{ $detail }” is read as “{ $word }”.
note-short-i = Й is read as И.
note-ukrainian-letters = In Khavkina's table Ukrainian letters are looked up so: { $detail }.
note-nearest-letter = The table lacks this letter, so the nearest is taken: { $detail }.
note-by-analogy = My copy of the tables lacks the letter { $detail }, so the number is by analogy.
note-bare-letter = There is no table for { $detail }, so the sign is the letter alone.
note-letter-eleven = Words that begin with { $detail } always take 11.
note-row = The word begins with the table's syllable “{ $detail }”.
note-previous-row = The nearest syllable before the word in the alphabet is taken: “{ $detail }”.
note-own-table = The row is from the table that was loaded.
note-gap = The loaded table has a gap after { $detail }: check the printed one.
note-other-reading = Some copies of the table have “{ $detail }” on this row: check the printed one.
note-holder = This is a personal sign: { $detail }
note-holder-assumed = I take this to be { $detail } For a namesake, add the initials.
note-zero = This row's sign is personal ({ $detail }), so a 0 is added.
note-zero-off = This row's sign is personal ({ $detail }), but you chose not to add the 0.
note-personal-row = This row's sign is personal ({ $detail }), and no table has a fourth digit.
note-hyphen = A hyphen follows { $detail }, lest it be read as a digit.
note-latin-sign = Books in Latin script close their class, under +Л.
note-cutter-sanborn = This is a Cutter-Sanborn number, not one from Khavkina's Latin table.
note-volume = The volume's number ({ $detail }) goes under the sign.
note-edition-mark = The edition's number ({ $detail }) is a superscript.

## Collisions

collision-copy = You have this book already, and the sign is the same.
ask-copy = Have more copies come?
twin-unchanged = The entry that you were changing is as it was, for now.
twins-which = You have these books already. If one is really another book, tap its number and I will store it apart.
twins-more = If the book is not listed here, send it in a message of its own.
collision-twice = The same book is already stored in this class. You can remove one of the two.
collision-same-author = { $count ->
    [one] This author has { $count } more book here.
   *[other] This author has { $count } more books here.
}
collision-namesake = ⚠ In this class a namesake already has { $sign }:
collision-same-first-word = ⚠ A book with the same first word already has { $sign }:
collision-other-word = ⚠ In this class another book already has { $sign }:
collision-same-serial = ⚠ Another book of this class has the number { $sign }:
collision-left = Other books in this class have the same sign; you chose to leave it so.
collision-settled = Marks after the number tell it from the other books that share it.
remedy-namesake = An initial can tell them apart: <b>{ $sign }</b>.
remedy-other-word = By your three-digit table: <b>{ $sign }</b>.
remedy-same-author = A work mark can be added: <b>{ $sign }</b>.
remedy-same-first-word = A letter can tell them apart: <b>{ $sign }</b>.
remedy-same-serial = It can take the next free one: <b>{ $sign }</b>.
remedy-relabel-it = The earlier book would need a new label: { $sign }.
remedy-relabel = { $count ->
    [one] { $count } earlier book would need a new label.
   *[other] { $count } earlier books would need a new label.
}
remedy-initials = More initials are needed to tell the authors apart.
remedy-none = Their titles do not tell them apart: type a sign, or leave it so.
remedy-order = On the shelf { $first } comes first, then { $second }
remedy-shared = By the rules both keep the sign.
remedy-third-digit = Leave it so, or type your own sign with a third digit from the three-digit tables.
relabel-now = { $count ->
    [one] Relabel { $count } book:
   *[other] Relabel { $count } books:
}

## Buttons

button-edition = Tables: { $name }
button-type = Sign by: { $name }
button-why = Why?
button-undo = Undo
button-rest = More…
button-store = Store…
button-confirm = ✓ Store
button-mend = Correct…
button-field-author = Author
button-field-title = Title
button-field-class = Class
button-other-author = Another author…
button-authorless = It has no author
button-do-not-store = Do not store
button-next-photo = Show the next
button-undo-change = ↩ Put it back as it was
button-other-buttons = Other buttons → { $page }/{ $pages }
button-back = ‹ Back
button-cancel = Cancel
button-make-default = Always use these tables
button-use-edition = Use: { $edition }
button-load-table = Send a table
button-take = Take { $sign }
button-relabel = Relabel
button-leave = Leave it so
button-own-sign = Type a sign
button-namesake = It is a namesake
button-initials = Initials: { $book }
button-count-copy = Count another copy
button-another = It is another book
button-another-named = It is another book: { $book }
button-twins = They are other books…
button-more-copies = They are more copies: +{ $count }
button-join = Count them as copies
button-into = Into { $label }
button-into-fiction = Fiction, no index
button-subject = It is about someone else
button-biography = It is a biography: { $name }
button-no-zero = Stop adding the 0
button-edition-mark = Mark edition { $number }
button-no-edition-mark = Do not mark edition { $number }
button-is-class = { $text } is the class
button-not-class = { $text } is not the class
button-swap = Author ⇄ title → { $sign }
button-no-author = No author: { $word } → { $sign }
button-correct = Correct the text
button-move = To another class
button-spine = Sign on its spine
button-remove = Delete
button-restore = Restore
button-fewer = − a copy
button-more = + a copy
button-copies = Copies…
button-volumes = Store by volumes ({ $count })
button-card = ‹ To the sign
button-to-class = Class { $label }
button-classes = ‹ All classes
button-rename = Rename
button-merge = Merge
button-unsettled = ⚠ Collisions to settle
button-undo-all = Undo all
button-show-books = Open the books
button-order = Order on the shelf
button-sign-anyway = That is a book's title
button-yes = Yes
button-no = No
button-just-one = Write off just one
button-end-section = End this class
button-move-it = Move to { $label }: { $book }
button-move-all = Move the last list to { $label } ({ $count })
button-shelve = Yes, in { $label }
button-own-index = No, apart
button-merge-rest = Move the rest of { $label } too ({ $count })
button-ask-shelves = Ask again about long indexes
button-add-copies = Add { $count }, to make { $total }
button-copies-in-all = There are { $count } in all
button-aliases = File X as Y
button-own-table = Own table
button-remove-table = Remove: { $edition }
button-forget = Yes, erase it all
button-forget-me = Yes, erase my data
button-take-in = { $count ->
    [one] Store { $count } book
   *[other] Store { $count } books
}
button-columns = Wrong columns
button-preview = Check row by row
button-wrong-file = Wrong file
button-read-anyway = Read it anyway
button-not-on-spines = The signs are not on the spines yet
button-on-spines = The signs are on the spines already
button-undo-stored = Undo their storing
button-surname-first = No, the surname is first
button-surname-last = No, the surname is last
button-title-first = No, the title is first
button-title-last = No, the author is first
button-heading-classes = Take classes from headings
button-no-heading-classes = No, headings are not classes
button-books-only = Skip headings and totals
button-every-row = No, those are books too
button-no-column = There is no such column
button-sign-file = Done, sign the list
button-labels = Labels
button-unprinted = Not printed yet: { $count }
button-of-class = A whole class…
button-of-book = Only: { $book }
button-of-file = File { $name }
button-start-cell = Start at cell: { $cell }
button-print = Make the PDF
button-unprint = It did not print
toast-done = Done
toast-already = That is done already
toast-left = Left as it is
toast-changed = Things have changed since. Nothing was done: please look again
toast-photo-changed = You have corrected this book since. Here it is now.
toast-gone = That is no longer there, or it is not yours
toast-removed = This book has been removed
toast-not-stored = This book is not stored
toast-too-many-copies = One entry holds at most 999 copies
toast-default = Your tables are now: { $name }
toast-no-zero = I will not add the 0. You can change that in /settings
toast-merged = Merged. New collisions: { $count }

## Many books in one message

batch-stored = { $count ->
    [one] { $count } book stored.
   *[other] { $count } books stored.
}
batch-removed = { $count ->
    [one] { $count } book removed.
   *[other] { $count } books removed.
}
batch-altered = Entries changed: { $count }.
batch-unchanged = No entry has changed.
batch-twins = Already there, so not stored: { $count }.
batch-passed-over = Changed since, so left as they are: { $count }.
batch-classless = With no class, not stored: { $count }.
batch-unsure = Not stored, marked "?": { $count }. Send them one at a time.
batch-failed = Lines not understood: { $count }.
batch-skipped = I passed over “{ $text }”, which does not look like a book.
batch-clashes = Collisions: { $count }.
remark-guess = a guess, by “{ $word }”
remark-unsure = the author is unclear
remark-copy = stored already
remark-shelved = instead of { $index }
remark-removed = removed
remark-not-stored = not stored
remark-same-author = same author
remark-namesake = ⚠ namesake
remark-same-first-word = ⚠ same first word
remark-same-serial = ⚠ number taken
remark-other-word = ⚠ sign taken

## Checking a label and a shelf

check-help =
    Send the names and signs from the spines, a book to a line:
    <code>Пушкин П91
    Гоголь Г58</code>
    Send the signs alone, and I will check their order.
check-no-sign = I see no sign in “{ $text }”.
check-no-name = ? { $text }: it cannot be checked without a name.
check-unsigned = ? { $text }: I see no sign.
checked-right = Right: { $count }.
checked-wrong = Wrong: { $count }.
checked-unchecked = Not checked: { $count }.
check-right = ✓ <code>{ $sign }</code> is right for “{ $word }”.
check-wrong = ✗ It should be <code>{ $sign }</code>, not { $label } (“{ $word }”).
check-differs = Khavkina’s table gives <code>{ $sign }</code>, not { $label } (“{ $word }”).
verdict-personal = On a personal row the sign is right with or without the 0.
verdict-third-digit = The first two digits are right; the third is from the three-digit tables, and I cannot check it.
verdict-reading = It is right if the book is filed by “{ $detail }”.
verdict-prefix = It seems that “{ $detail }” was taken as the word begins with it, but the nearest row in the alphabet is needed.
verdict-swapped = The digits seem to be swapped.
verdict-neighbour = The eye seems to have slipped to a nearby row: { $label } is “{ $detail }”.
verdict-by-title = That is the sign of the title.
verdict-by-author = That is the sign of the first author.
verdict-by-subject = That is its sign if it is filed as a biography.
verdict-other-edition = Other tables give that sign: { $detail }.
verdict-renumbered = { $label } may come from the 2023 tables: their numbers differ, and I cannot check by them.
verdict-letter = The letter is wrong: the sign should begin with { $detail }.
verdict-other-row = { $label } is the row “{ $detail }”.
verdict-no-row = My tables have no row { $label }.
span = <b>{ $sign }</b>: words from “{ $start }” up to, but not including, “{ $end }”.
span-last = <b>{ $sign }</b>: words from “{ $start }” to the end of the letter.
span-holder = The sign is personal ({ $holder }); other words take it with a 0.
span-third-digit = That is by the first two digits; the third is from the three-digit tables.
span-serial = <b>+Л</b>: books in Latin script, at the end of their class.
span-none = The tables have no row { $sign } ({ $edition }).
span-books = { $count ->
    [0] You have no books with this sign.
    [one] You have { $count } book with this sign:
   *[other] You have { $count } books with this sign:
}
order-help =
    Send at least two signs or call numbers, as they stand on the shelf:
    <code>Г28, Г27, Г275</code>
order-right = ✓ The order is right.
order-so = On the shelf they stand so:
order-unplaced = { $count ->
    [one] ⚠ I see no sign in { $count } line, so its place is not checked.
   *[other] ⚠ I see no sign in { $count } lines, so their places are not checked.
}
order-of-the-rest = The rest are in order:
order-move = { $count ->
    [one] Move { $count } book. The right order:
   *[other] Move { $count } books. The right order:
}
order-first = to the start
order-after = put after { $other }

## History

history-empty = No books are stored yet.
history-overview =
    Books: { $books }, copies: { $copies }, classes: { $classes }.
    Choose a class, or say what to find: <code>find Шолохов</code>
history-class = { $count ->
    [one] <b>{ $label }</b>: { $count } book
   *[other] <b>{ $label }</b>: { $count } books
}
history-found = { $count ->
    [0] Nothing is found for “{ $query }”.
    [one] “{ $query }”: { $count } book
   *[other] “{ $query }”: { $count } books
}
history-unsettled = { $count ->
    [0] No collisions are left to settle.
   *[other] Collisions to settle: { $count }
}
history-page = Page { $page } of { $pages }.
history-tap = Tap a number to open the book.
ask-rename = What should class { $label } be called? If there is one of that name, I will offer to merge them. Put a name in words in quotes.
ask-merge = { $count ->
    [one] Class { $target } is there already. Move { $count } book into it from { $source }? No sign will change.
   *[other] Class { $target } is there already. Move { $count } books into it from { $source }? No sign will change.
}
merge-copies = If both have the same book, its copies are added together.
class-renamed = Class { $old } is now { $new }.
class-merged = The books of { $old } are now in { $new }.
class-joined = Counted as copies of the same books: { $count }.
class-empty = Class { $label } has no books now. Choose another: /history
no-such-class = You have no such class.
export-xlsx = { $count ->
    [one] { $count } book. It is also a backup, which I can restore from.
   *[other] { $count } books. It is also a backup, which I can restore from.
}
export-csv = { $count ->
    [one] { $count } book as CSV.
   *[other] { $count } books as CSV.
}
forget-ask = Erase all your books (copies: { $count }), files, tables and settings? They cannot be brought back. To keep a copy: /export
forget-ask-shared = Erase what is kept about you: your name, devices, conversation and files? The books are not erased: they stay with your colleagues, and you lose access to them. To keep a copy: /export
forget-again = Nothing is erased yet: time has passed since I asked, or something in the library has changed.
forget-done = Everything is erased.
forget-done-shared = What was kept about you is erased. The books stay with your colleagues.
forget-cancelled = Nothing was erased.

## Copies, write-offs and the inventory book

copies-count = ×{ $count }
copies-came = received { $date }
copies-printing = publ. { $text }
copies-gone = written off { $date }
copies-in-all = Copies in all: { $count }.
card-was-details = It was: { $text }.
card-written-off = Every copy is written off. It stays in the inventory book.
card-others-stay = Your copies are removed. The rest were recorded or written off later, and stay.
toast-written-off = This book is written off
remark-gone = written off
nothing-changed = Nothing has changed.
ask-number =
    { $book }
    Send the inventory number, with a price and a date if you like: <code>10234, 15 €</code>
ask-price =
    { $book }
    Send the price of one copy: <code>15</code> or <code>12.50</code>
ask-number-again = It is in the note for now. Send the right inventory number.
ask-price-again = It is in the note for now. Send the price of one copy.
unread-number = I cannot read the inventory number: “{ $text }”.
unread-price = I cannot read the price: “{ $text }”.
unread-date = There is no such date, or it is still to come: “{ $text }”.
unread-kept = Those words are kept in the books' notes.
number-taken = № { $numbers } is taken: { $book }.
number-withheld = Without that number: { $book }.
numbers-more-taken = Further numbers that are taken: { $count }. They are in the books' notes, with a “?”.
numbers-given = Numbers given: { $numbers }.
ask-whose-number = It has № { $own }. Is № { $new } a further copy, or a correction?
hint-renumber = To correct one, send: <code>number not { $old } but { $new }</code>
ask-copy-details = Now you have sent: { $text }. Are these new copies?
twin-known-copies = You have sent: { $text }. That number is recorded already, so nothing has changed.
ask-write-off = How many copies are to be written off? You may add why: <code>3, lost</code>
ask-write-off-numbers = Which numbers are to be written off? This book has: { $numbers }
write-off-done = Written off on { $date }: { $count }.
write-off-reason = Reason: { $text }.
write-off-leaves = { $count } will be left
write-off-left = { $count } left
write-off-unknown = You have no № { $numbers }. Nothing is written off.
write-off-already = № { $number } was written off on { $date }. Nothing has changed.
write-off-too-many = I cannot write off { $count }: this book has only { $copies }.
numbering-on = I give each new copy an inventory number. The next is <b>{ $number }</b>.
numbering-off = For now I record only the inventory numbers that you name. I can give them myself too.
numbering-on-labels = The number is printed on the label.
ask-last-number = For me to carry on your inventory book, send the last number that it has used.
count-on_hand = In stock now
count-arrived = Received
count-written_off = Written off
count-since = from { $date }
count-until = to { $date }
count-ever = in all
count-class = in class { $label } and those under it
count-query = with the words “{ $text }”
count-total = copies { $copies }, titles { $books }.
count-worth = Worth: { $sum }.
count-unpriced = Copies with no price, not in that sum: { $count }.
count-by-entry = Copies with no date of arrival, counted by the day they were recorded: { $count }.
count-undated = Copies left out, since I lack their exact date: { $count }.
count-unheeded = I cannot count by “{ $text }”. Here is the count without it.
command-inventory = Inventory book
inventory-sent = The inventory book, to print on A4: copies, write-offs for an act, and totals. It is a working table, and no official form.
inventory-in-notes = Books with a number, a price or a source only in the note: { $count }. Move those to their columns? It can be undone.
inventory-heading = { $title } as of { $date }. A working table, no official form
inventory-copies = Inventory book
inventory-write-offs = Write-offs
inventory-totals = Totals
inventory-date = Date
inventory-number = Inventory number
inventory-book = Author and title
inventory-year = Year
inventory-price = Price
inventory-call-number = Call number
inventory-note = Note
inventory-gone = Written off
inventory-count = Copies
inventory-sum = Sum
inventory-reason = Reason
inventory-division = Division
inventory-titles = Titles in stock
inventory-arrived = Received
inventory-on-hand = In stock
inventory-unpriced = Of them unpriced
inventory-total = Total
inventory-day-total = Total for { $date }
file-too-many-copies = There are over { $detail } copies, too many rows for one file. Use /export.
button-number-price = Number, price…
button-write-off = Write off…
button-write-off-all = Write off all { $count }
button-reinstate = Back into stock
button-renumber = Correct the number
button-same-copies = The same copies: fill them in
button-from-note = From the note: { $text }
button-from-notes = Move them from the notes
button-end-numbering = Give no numbers
button-numbers-on-labels = Print the number on labels
button-numbers-off-labels = Print no number on labels
offer-details = { $value }
propose-details = Record { $value }?
offer-writeoff = Write off
offer-write-off-numbers = Write off № { $value }
offer-count = Count the copies
offer-inventory = Get the inventory book
offer-numbering = Inventory numbers
offer-numbers-from = Number new copies from { $value }
offer-numbers-end = Give no more numbers
offer-numbers-on-labels = Print the number on labels
offer-numbers-off-labels = Print no number on labels
copies-each = { $price } each
copies-partly-priced = { $price }, though not all
copies-unnumbered = { $count } with no number
copies-price = price { $price }
copies-then-in-all = { $count } in all
card-gone = Written off: { $count }.
card-back = Back in stock: { $count }.
propose-numbers-from = The last number in use is { $last }. Shall I number new copies from { $first }?
ask-date-again = It is in the note for now. Send a date like this: <code>received 12.11.2025</code>

## Colleagues and devices

library = <b>Your library</b>. Books: { $count }.
library-alone = Invite a colleague to share the books: I will notice a collision whoever has stored them.
member-you = (you)
member-founder = founder
member-since = since { $day }
member-unnamed = No name
ask-name = What is your name? Only your colleagues will see it.
invitation-colleague = Give your colleague this code, to send to me as a message from their own device:
invitation-device = Open the bot on your other device, and send this code from there. Give it to nobody:
invitation-terms = The code works once, within { $minutes } minutes.
invitation-link = This link does the same:
ask-who-parts = Whom shall I remove from the library?
ask-dismiss = Remove { $name } from the library? All the books stay with you. Only a new invitation can bring them back in.
ask-leave = Leave the library? All its books, yours too, stay with your colleagues, and you start with an empty one. To keep a copy: /export
library-left = You have left the shared library, and now have an empty one of your own.
library-dismissed = Done: that person can no longer reach your books.
library-you-were-dismissed = The founder has removed you from the shared library. You no longer see its books, and I do not check your signs against them.
devices = <b>Your devices</b>
device-this = (this one)
devices-only-one = This is your only way in. You can sign out here once you have another.
ask-detach = Disconnect the device "{ $name }" ({ $times })? The books stay.
ask-sign-out = Sign out on this device? The books stay, but you will reach them only from another device or by your sign-in link.
signed-out = You are signed out. Your books can no longer be seen on this device.
key-reminder = If this browser is cleared, you lose access to your books.
key-given = Your sign-in link. It opens your books even after the browser has been cleared:
key-terms = Save it now: send it to yourself or write it down. I will not be able to show it later. Give it to nobody: a colleague needs an invitation.
ask-new-key = You have a sign-in link already, and I cannot show it again. Make a new one? The old one will stop working.
join-unknown = That code does not work. Check its digits: there should be 12. A code works once, within { $minutes } minutes, so you may need a new one.
join-unknown-link = That sign-in link does not work: it is not whole, has lapsed, or a new one has replaced it. If it came from a messenger, take another there. A code from another of your devices, a colleague's invitation or a new link from the bot's operator will let you in too.
join-wait = Too many tries. Send the code in 15 minutes.
join-already = You are in that library already.
join-full = A library can have at most { $count } members, and this one is full.
join-ask = Join the shared library? You are invited by { $name }. Books in it: { $count }.
join-ask-personal = Sign in to that library? Books in it: { $count }. The sign-in is that of { $name }.
join-books-go = Your books ({ $count }) will go into it with their signs, and I will flag the collisions. They cannot be parted again. To keep a copy: /export
join-shared = Some of your books ({ $count }) are listed there already. Are they the same copies, or further ones?
join-leaving = You will leave your present library. Its books stay with your colleagues.
join-device = Only this device signs in. You can return to your present books from your other devices, or by your earlier sign-in link.
join-or-device = Or sign in on this device alone, and your books stay where they are.
join-done = You have joined the shared library. Books in it: { $count }. Who works in it: /library
join-done-personal = You are signed in. Books in your library: { $count }.
join-edition = Tables: { $name }.
join-name = Press the button and give your name, so that your colleagues know you.
join-were-shared = Books that were there already: { $count }.
button-invite = Invite a colleague
button-devices = My devices
button-name = My name
button-leave-library = Leave the library
button-dismiss = Remove…
button-add-device = Add another
button-key = Get a sign-in link
button-new-key = Yes, a new one
button-detach = Disconnect { $number }
button-sign-out = Sign out here
button-enter = Yes, join
button-enter-merge = Yes, merge the books
button-enter-same = Merge: the same copies
button-enter-adding = Merge: further copies
button-enter-device = Only on this device
toast-founder-only = Only the library's founder can do that
toast-alone = There is nobody else in this library
toast-last-device = That is your only way in, so it cannot be disconnected
toast-disconnected = Nothing is stored: this device has been disconnected from its library
device-times = connected { $since }, last used { $seen }
device-disconnected = The device "{ $name }" ({ $times }) is disconnected.
device-was-disconnected = This device has been disconnected from its library. The books are safe but cannot be seen here, and I store no new ones. To come back, send a code from another of your devices, or your sign-in link.
button-begin-anew = Start a new library
begun-anew = You now have a library of your own here, empty so far.
key-may-be-kept = Your sign-in link may have stayed on the device. If others use it, take a new link first: the old one will stop working.
button-renew-key = Take a new link first
key-still-signed-in = ⚠ You have not signed out yet.
button-saved-sign-out = I have saved it: sign out
key-may-be-known = Your sign-in link still lets anybody in. If they may have it, replace it.
button-replace-key = Replace the link
button-as-owner = It is me. { $label }
library-your-own-now = I store new books in a separate one of your own.
library-founders-role = Only the founder can remove anybody. She passes her role on herself, and after { $days } days without her any member can take it. The operator can give a founder her lost way in back.
button-pass-role = Pass on the founder's role…
button-take-role = Become the founder…
ask-who-founds = Who is to be the founder?
ask-pass-role = Make { $name } the founder? You stay in the library, but only the new founder can remove anybody from it.
ask-take-role = Become the founder? The present one, { $name }, stays a member, whom you can then remove.
founder-idle = The founder has not been here since { $day }. You may take the role.
ask-leave-closed = Leave the library? All its books, yours too, stay with your colleagues. This site is by invitation: without a new one you cannot use it. To keep a copy: /export
library-left-closed = You have left the library. A new invitation will let you back in.
join-as-her = ⚠ This is a personal way in, not an invitation: you become that person, with her name and her rights. Enter only if it is yours.
join-done-by-link = It is a personal link: you work in its owner's name. A colleague needs an invitation.
button-enter-colleague = I am a colleague: add me
button-open-page = Open as a table in a browser
page-link-given = Your books in a browser:
page-link-terms = The link works once, for { $minutes } minutes. Forward it to nobody.

## Settings

settings = <b>Settings</b>
setting-edition = Tables
setting-language = Language
setting-marks = Work marks
setting-zero = The 0 in Т530
setting-shelves = Long indexes are shortened to: { $labels }
about-edition = Which tables should sign new books? Stored signs will not change.
about-language = Which language should I answer in?
about-marks = A work mark is the title's first letter after the number: Ш78т. When should it be added?
about-zero = Т53 is Leo Tolstoy's own, and by the rules other words on that row take Т530. Many libraries leave the 0 out.
language-auto = As on this device
language-set = I now answer in English.
marks-edition = By the edition's rule
marks-second-title = From the second title
marks-never = Never
zero-on = Add it
zero-off = Leave it out
aliases-help =
    One author must have one sign. To file one spelling as another, send:
    <code>Чхартишвили = Акунин</code>
alias-added = Noted: “{ $name }” is filed as “{ $filed }”, sign { $sign }. Stored signs stay as they are.
alias-removed = That pair is forgotten.
aliases-full = The list has { $count } pairs already. Remove some: /alias

## A library's own table

table-help =
    To use your own table, send it as a file (IRBIS's HAV.MNU, Excel, CSV) or as text, a page to a message:
    <code>А 11 Б
    Аба 12 Ба</code>
    I will check it first.
table-own = { $count ->
    [one] Your table ({ $edition }): { $count } row.
   *[other] Your table ({ $edition }): { $count } rows.
}
table-common = The operator has installed a table for everyone ({ $edition }).
table-read = { $count ->
    [one] I read { $count } row. Letters: { $letters }
   *[other] I read { $count } rows. Letters: { $letters }
}
table-faults = { $count ->
    [0] There are no gaps, and no rows out of order.
    [one] Check { $count } place:
   *[other] Check { $count } places:
}
table-next = Nothing is replaced yet. Send the next page, or corrected rows. If it is complete, choose whose rules it goes with:
table-installed = { $count ->
    [one] I now use your table: { $count } row, under the rules of “{ $edition }”. Stored signs have not changed. To remove it: /table
   *[other] I now use your table: { $count } rows, under the rules of “{ $edition }”. Stored signs have not changed. To remove it: /table
}
table-removed = The table is removed. Stored signs stay as they are.
table-for-ties = Signs keep two digits. I will offer a third when different books share a sign. To remove the table: /table
table-cancelled = The tables stay as they were.
fault-order = { $place } “{ $detail }”: out of order
fault-gap = a gap between { $detail } and { $place }
fault-twice = { $place } comes twice, and “{ $detail }” is left out
fault-unread = line { $place } could not be read: { $detail }

## Files of books

report-books = { $count ->
    [one] The file has { $count } book.
   *[other] The file has { $count } books.
}
report-new = Signed: { $count }
report-returned = This is my own table, so I fill in my columns anew.
report-resigned = Sign replaced: { $count }
report-typed = Sign typed by you, and kept: { $count }
report-agrees = ✓ Signs that agree: { $count }
report-differs = ✗ Signs that differ: { $count }
report-collide = ⚠ Signs that collide: { $count }
report-repeat = Repeated rows, taken as copies: { $count }
report-known = Stored already, and left as they are: { $count }
report-elsewhere = ⚠ Stored already in another class: { $count }
report-error = Not signed: { $count }
report-doubt = In doubt: { $count }. Their remarks in the table begin with “?”.
report-copies = Copies: { $counts }.
report-numbers = { $count } with an inventory number
report-prices = { $count } with a price
report-written-off = { $count } written off
report-unread = ⚠ Rows whose copies need a look: { $count }. The table's remarks say why.
report-row = Row { $row }. { $reason }
report-first = I read the first books so:
report-no-author = no author
decided-surname-first = The surname comes first: { $example }
decided-surname-last = The surname comes last: { $example }
decided-title-first = The title comes first, then the author.
decided-title-last = The author comes first, then the title.
decided-heading-classes = Classes are taken from headings: { $example }
decided-no-heading-classes = Classes are not taken from headings.
decided-books-only = Not books, left unsigned ({ $count }): { $example }
decided-every-row = Every row counts as a book.
report-maybe-books = ? Of those, these may be books ({ $count }): { $example }
columns-taken = Columns. { $columns }
columns-lines = A book a line.
columns-no-class = Not like classes: { $columns }
sheets-skipped = Sheets skipped (hidden, or with no books): { $names }
table-values-only = Only the values come back, without formatting or formulas: I can keep those only in a plain XLSX that has no macros and is not too large.
table-as-csv = Excel cannot hold the table whole, so it comes back as CSV.
table-cut = ⚠ Cells that Excel cannot hold whole: { $count }. A CSV keeps them.
columns-doubt = I am not sure which column holds “{ $role }”. Choose:
columns-which = Which column holds “{ $role }”?
columns-help = Tap whichever is wrong. If author and title (or class and sign) share a column, choose it for both.
columns-guessed = The column for “{ $role }” is a guess. To set it: --column { $option }=LETTER
column-none = none
column-author = Author
column-title = Title
column-class = Class
column-sign = Author sign
column-recorded = Sign in the file
column-record = Record
column-volume = Volume
column-grade = Grade
column-copies = Copies
column-note = Note
column-year = Year
column-publisher = Publisher
column-number = Inventory number
column-price = Price
column-sum = Sum
column-came = Date received
column-source = Source
column-written-off = Written off
column-status = Copy's status
column-call-number = Call number
column-remark = Remark
sheet-books = Books
take-offer = Store these books with yours?
take-home = Class: { $label }. The call numbers are in the table.
take-where = Books with no class: { $count }. In which class shall I store them? Type it.
take-stored-already = These books are stored already: { $label }. To store them in another class, press “Undo all” first.
take-spines = They keep the signs that their spines have.
take-not-on-spines = I take it that the spines have no signs yet, so the books will wait for labels.
take-spines-too-late = This file's books are stored already. Press «Undo all» under the reply that stored them, and then this button.
dropped-file = I have dropped the file { $name }.
dropped-books-stay = But its books had been stored already, and I have not touched them.
take-classless = Those with no class ({ $count }) go on the shelf with no index.
take-changed = Nothing is stored yet: the signs come out differently now. Please look at the new table.
take-edition = The signs are those of the reply to the file: { $name }.
take-nothing = This file has no new books to store.
remark-agrees = { $label } is right.
remark-differs = { $label } differs from the table.
remark-readings = A guess, by “{ $word }”; otherwise: { $others }.
remark-stored = You have it stored under { $sign }.
remark-stored-copies = Copies stored: { $count }.
remark-elsewhere = You have such a book in another class: { $label }.
remark-repeat = A copy of a book above.
remark-no-book = Not a book.
remark-part-of-record = Part of the record next to it.
remark-typed = The sign { $sign } was typed by you.
remark-was = It was «{ $label }».
remark-written-off = Copies written off: { $count }.
remark-unread = Not understood, and kept in the note: “{ $detail }”.
doubt-count = The count and the inventory numbers disagree ({ $detail }): I take the greater.
doubt-none-left = The count is 0, but nothing is written off: I take the book to be on hand.
doubt-written-off = Something seems to be written off, but it is unclear what: I leave it on hand.
doubt-undated = The writing off has no date: I put today's.
doubt-stray = This row is unlike the others: check that it is a book.
doubt-author-above = The author is taken from the row above: check it.
doubt-heading = The class { $detail } is taken from a heading: check that it is an index.
doubt-class = “{ $detail }” does not look like a class.
doubt-romanised = The book is in Cyrillic and its author is not. Write the author as the book does: the sign will differ.
remark-collision-namesake = A namesake has the same sign.
remark-collision-same-first-word = A book with the same first word has the same sign.
remark-collision-other-word = Another book in the class has the same sign.
remark-collision-same-serial = Another book of the class has the same number.
remark-remedy = To tell it apart: { $sign }.
fault-record = Record { $detail } is damaged.
fault-encoding = The text has characters that cannot be read.
fault-date = Excel has turned the class into a date ({ $detail }). Format the column as text and type the class again.
fault-sign = “{ $detail }” is not an author sign; this book will not be stored.
stage-waiting = Waiting for a turn…
stage-reading = Reading the file…
stage-photo = Reading the photo…
stage-signing = Signing…
stage-guessing = Guessing classes…
stage-checking = Checking the shelf…
stage-storing = Storing…
stage-writing = Writing the table…
stage-labels = Making labels…
file-nothing-stored = Nothing was stored.
file-too-big = The file is larger than { $detail } MB. Split a list into parts, or make a photo smaller.
file-too-big-unpacked = Unpacked, the file is larger than { $detail } MB. Keep only the list of books in it.
file-too-many-cells = The table spans more than { $detail } cells. Remove spare columns, and stray entries far from the list.
file-too-many-books = The file has more than { $detail } books. Split it into parts.
file-too-many-labels = There are more than { $detail } labels. Print them class by class.
file-too-heavy = This file needs too much memory or time. Save it anew, or split it into parts.
file-damaged = The file is damaged. Save it anew and send it again.
file-encrypted = The file is protected by a password. Save it without one.
file-unknown-format = This is not a list of books. I read Excel (XLSX, XLS), Word (DOCX), ODS, CSV, HTML, plain text, RUSMARC, MARC 21 and IRBIS exports.
file-is-document = I do not read { $detail }. Open the file in Word or LibreOffice and save it as DOCX.
file-is-pdf = I do not read { $detail }. Send the Word or Excel file that it was made from, or copy the list into a message.
file-is-workbook = I do not read { $detail }. Open the file in Excel or LibreOffice and save it as XLSX.
file-is-data = I do not read { $detail }. Export the list from your program as Excel (XLSX), CSV or MARC.
file-is-archive = This is a { $detail } archive. Unpack it and send the list itself.
file-is-picture = This is a picture ({ $detail }), not a list. Send the list from Excel or Word, or type the books in a message, one a line.
file-xml-entities = This XML declares entities, which I do not expand. Export the records again: as MARCXML with no DOCTYPE, or as ISO 2709.
file-unknown-encoding = I do not know the encoding of this file. Save it as UTF-8.
file-no-books = The file has no books. It needs rows with an author or a title.
file-not-a-list = This does not look like a list of books. It may be a letter, a report, a plan or an invoice for other goods.
file-no-rows = The file has no table rows. Each needs a syllable and a number, such as “Аба 12”.
file-is-table = This is a table of author signs, not a list of books.
file-not-fetched = I could not get the file. Please send it again.
file-no-labels = There are no labels left to print. To choose other books: /labels
file-no-glyph = The labels' font lacks these characters: { $detail } Remove them from the class or the sign.
file-photo-no-engine =
    I cannot read photos here: the program for that is not installed.
    { hint-example }
file-photo-unknown-format = I cannot open this picture. Send a photo as JPEG, PNG, WebP or HEIC.
file-photo-damaged = The photo is damaged, or did not arrive whole. Send it again.
file-photo-too-large = The photo has more than { $detail } megapixels. Make it smaller, or take it in the usual mode.
file-photo-failed = I failed to read this photo. Take it again, or type the author and the title.
file-photo-no-text = I see no text on the photo that I could read. { photo-retake } I read no covers, handwriting or Latin script.
file-photo-blurred = The letters cannot be made out, and I will not guess. { photo-retake }
file-photo-no-book = I see text, but no author or title in it. Take the whole title page, its back, or the catalogue card. Or type the author and the title.
file-photo-many-books = The photo has several books, and I read one at a time. Send a list as text or as a file.
photo-retake = Take the back of the title page: close, in good light, with the phone held still. Or type the author and the title.
photo-not-stored = Read from the photo, and not stored yet.
photo-no-class = I found no class on the photo.
photo-printed-class = The book prints the class { $index }.
photo-check-author = Check the surname against the book: the photo has it only once.
photo-check-title = I found no author, so the sign is by the title. Check it against the book.
photo-title-unsure = The title is hard to read: check it against the book.
photo-check-class = The class is hard to read: check it against the book.
photo-class-unread = I could not make out the class: send it.
photo-caption-unused = The caption “{ $text }” is not like a class, so I did not use it.
photo-doubt = I am not sure that I read this rightly: { $book }
photo-printed-sign = The page prints the sign { $sign }.
photo-which = Look at the book and choose. Nothing is stored yet.
photo-dropped = All right, I am not storing { $book }
photo-reminder = The book on the photo is not stored yet: { $book }
photo-others-wait = Books from photos that are not stored yet: { $count }.
photo-fields =
    What is to be corrected?
    Author: { $author }
    Title: { $title }
    Class: { $label }
photo-ask-author =
    Send the author, or just the surname.
    I read: <code>{ $author }</code>
photo-ask-title =
    Send the title.
    I read: <code>{ $title }</code>
photo-ask-class = Send the class, such as <code>84</code>, or choose it.
file-no-room-library = Your library's files have reached { $detail } MB, the most that I keep. Old ones go by themselves; try later, or send a smaller list.
file-no-room-all = The bot has no more room for files ({ $detail } MB). Try later, or tell its operator. Books can still be sent as messages.
take-known-copies = The file says more of books that you have: numbers, prices or dates. I record none unasked: say by a button whether those are the same copies or new ones.
report-delivery = Where a row has no source or date of its own, they come from the heading: { $text }.

## Labels

labels-which = Which books need labels? I make one for each copy.
labels-store-first = That book is not stored. Send it with its class first, and I will make its label.
labels-unprinted = The labels that are not printed yet.
labels-of-class = Labels for class { $label }.
labels-of-book = Labels for the book: { $book }
labels-of-file = Labels for the file { $name }. Wrong signs are replaced by the right ones.
labels-corrected = Wrong signs are corrected on the labels only: the entries keep the signs from the spines. Once a book is relabelled, open it in /history and press «Sign on its spine».
labels-paper = Which A4 paper do you print on?
labels-ready = { $count ->
    [one] { $count } label. Print at “Actual size” (100%).
   *[other] { $count } labels. Print at “Actual size” (100%).
}
labels-next-cell = The next free sticker is no. { $cell }.
labels-captioned = The small print under each label says which book it is for.
labels-keyed = From page { $page } there is a list of which label is for which book. Print that on plain paper.
labels-key = Which label is for which book
labels-key-place = sheet { $page }, row { $row }, no. { $column }
labels-except = I cannot leave some books out. Choose the class that needs labels.
ask-cell = Which cell is the first free one? Type a number from 1 to { $cells }. Count from left to right, { $columns } to a row.
paper-plain = Plain, with cutting lines
paper-65 = 65 labels, 38×21.2 mm
paper-l7651 = 65 labels with gaps (L7651)
paper-40 = 40 labels, 48.5×25.4 mm
paper-24 = 24 labels, 70×37 mm

## Errors

error-empty = There is no author and no title.
error-no-word = There is no word here to give a sign by.
error-too-long = That is too long: one book takes at most { $detail } characters.
error-class-too-long = The class is longer than { $detail } characters.
error-no-table = “{ $detail }” has a letter for which I have no table.
error-mixed-script = “{ $detail }” mixes Cyrillic and Latin letters. Please type it again.
error-cyrillic-needed = The book is not in a foreign language, so write "{ $detail }" in Cyrillic, as it is spoken.
error-table-needed = The table of 2023 is not loaded.
error-letter-missing = The loaded table has no letter { $detail }.
error-row-missing = The loaded table has no row for “{ $detail }”: its letter begins later.
error-subject-needed = A biography needs its subject's surname.
error-unknown-reading = This book cannot be filed by “{ $detail }”.
error-copies-out-of-range = Not stored: there can be 1 to { $detail } copies. If that is the print run, send the book without it.
unreadable = I cannot read stickers, video or voice: only text, photos of pages, and files with lists.
unknown-command = There is no command /{ $name }. What I can do: /help
private-only = That is private: please write to me in a chat of our own.
not-allowed = This bot is not open to everyone. Give its operator your number: <code>{ $id }</code>
failure = Something went wrong, and that message was not handled. Nothing was stored. Please try it in other words.
reply-refused = I did that, but my reply could not be delivered. Check your books: /history
disk-full = The book was not stored: the server's disk is full. Please tell the operator. I will answer once there is room; if I have not in a day, send it again.
flood = That is a lot of messages. I will answer them all in order, about one a second. It is quicker to send the books in one message, or as a file.

## The web page

page-title = Author sign
page-shelf = Б91 Г58 Л50 П91 Т53 Ч-56 Ш78
page-library = Library
page-guide = Guide
page-conversation = Conversation
page-you = You:
page-bot = Bot:
page-hint = Author, title, class
page-send = Send
page-attach = Attach a file or a photo
page-drop = Drop it to send it
page-edit = Edit this message
page-editing = Editing a message
page-edited = edited
page-copy = Copy
page-copied = Copied
page-qr = The QR code of this link
page-sending = Sending…
page-working = Working…
page-earlier = Earlier messages
page-later = To the latest messages
page-not-sent = Not sent: there is no connection. Try again when there is. Nothing will be stored twice.
page-stale = Not sent: the page was out of date. Try again. If that fails, allow this site's cookies.
page-busy = Not sent: there are too many requests. Try again later.
page-too-long = Not sent: that is too long for a message. Split it, or send the list as a file.
page-not-found = There is no such page.
page-bad-link = That link is not whole. Copy all of it.
page-file-gone = That file is no longer here. Ask for it again.
page-closed = This page is by invitation. Type a colleague's code, or open your sign-in link. If you have neither, ask the operator.
page-code = Invitation code
page-code-only = First type an invitation's code: 12 digits.
page-invited = You are invited to a library. Its books will open in this browser.
page-sign-in = This is a sign-in link. Your books will open in this browser.
page-enter = Enter
page-whose-link = This is a personal sign-in link. Its owner: { $name }.
page-enter-as-owner = Enter: it is my link
page-screens = The site's pages
page-chat = Chat
page-books = Books
page-labels = Labels
page-details = Show the books
page-unanswered = Still working. Press the same button in a moment: nothing is stored twice.

## The page's screens

books-add = Add a book
books-how = Add the first one here, or take a list from a file. Send a photo of a page to the chat.
books-to-chat = Open the chat
upload-link = From a file
upload-title = Books from a file
upload-which = A list of books: Excel, Word, CSV, text, or records from IRBIS or in MARC
upload-none = Choose a file first.
upload-how = Only the ticked rows will be stored, from all the pages.
upload-doubts-first = Those worth checking come first: { $count }.
upload-sheets = Sheets
upload-sheet-skipped = This sheet is passed over. If it has books, choose the column of the author or the title.
upload-rows = The file's rows
upload-row = Row
upload-is-book = It is a book
upload-as-read = As I read it
upload-passed-over = Passed over
upload-maybe-book = Passed over. Is it a book?
upload-class = The class for the books that have none ({ $count }). If it is empty, they stand with no index
upload-store = Store the ticked
upload-reread = Refresh
upload-changed = Nothing is stored yet: the rows now read differently. Check them and press again.
books-classes = Classes
books-all-classes = All classes
books-search = Author, title, sign, number
books-find = Find
books-sort = Order
sort-shelf = Shelf order
sort-author = By author
sort-title = By title
sort-newest = Newest first
books-filters = Which books
filter-all = All
filter-colliding = Collisions
filter-doubtful = In doubt
filter-unprinted = Unprinted
filter-written_off = Written off
mark-colliding = ⚠ sign taken
mark-doubtful = ? check the sign
books-none = There are no such books.
books-none-found = Nothing was found.
books-search-everywhere = Search all classes
books-pages = Pages
books-tick = Tick all
books-tick-all = Tick all in the list
books-ticked = Ticked:
books-untick = clear
books-move = Move
books-none-ticked = Tick some books first.
book-new = A new book
book-author-hint = Empty if there is none
book-copies = Copies
book-more-copies = More copies have come
book-numbers = Inventory numbers
book-number-given = The next ones
book-date-hint = DD.MM.YYYY
book-signing = How it is signed
book-type = Type of book
book-word = Filing word
book-own-sign = Own sign
book-subject = Whom it is about
book-subject-hint = For a biography only
book-by-the-rules = By the rules
book-by-the-table = By the table
book-preview = Show the sign and classes
book-sign-comes = Type an author or a title, and the sign and the book's place on the shelf appear here.
book-rows = The table's rows
book-place = Its place on the shelf
book-sign-is-right = ✓ { $sign } is right
book-remedy-later = You can choose once it is saved.
book-remedy-by-hand = Initials or a middle name go into the Author field of both books. A sign with a third digit goes into Own sign.
book-open = Open the book
book-unsaved = not saved
book-outdated-copies = Not saved: this book's copies were changed while the form was open. What you had typed for them is listed below.
screen-undone = It is back as it was.
screen-moved = The new class: <b>{ $label }</b>.
labels-more = Print more
book-printed = Labels printed: { $printed } of { $copies }
book-store = Store
book-save = Save
book-pile = Or Enter. The class, the date and the source stay for the next book.
book-which = How many or which numbers to write off, and why
book-which-hint = Count or number, reason
book-remove = Remove a mistaken entry
book-has-errors = Not saved: correct the marked field.
book-outdated = Not saved: the book was changed while this form was open. Your edits are still here. Check them and save again.
book-theirs = The entry now has:
book-displaced = These copies have changed, so enter again what you had typed for them:
field-title = Type the title.
field-class = Type a class, such as 84 or 63.3. If it is named in words, put them in quotes.
field-too-long = Too long: at most { $most } characters.
field-count = "{ $text }" is no count of copies.
field-year = "{ $text }" is no year of printing.
field-more-numbers = There are { $numbers } numbers for { $copies } copies. Correct one or the other.
field-number-twice = The number { $text } is given twice.
field-which = Nothing is written off. Type a count of copies or their numbers, and a reason after a comma: "2, worn".
field-name = Not saved. A name is up to four words, with no digits.
field-last-number = Not saved. Type one number: the last one taken in the inventory book.
field-alias = Not saved. Type both spellings of the surname, in letters.
labels-the-rest = And all the other books: { $count }
labels-all-printed = All the labels are printed.
labels-again = Print some again
labels-tap-a-cell = The first sheet. Tap the cell to start from
labels-total = Labels: { $count }, sheets: { $sheets }
labels-preview = Redraw the sheet
library-members = Members
member-times = since { $since }, last here { $seen }
library-make-founder = Make the founder…
library-detach = Disconnect…
library-data = Your data
library-last-number = The last number taken
library-go-on = Go on from it
library-alias = Spelling
library-filed = File as
library-add = Add

## The terminal chat

chat-welcome =
    Try: Шолохов; Тихий Дон; 84
    A button: #1. A file: @list.xlsx, @page.jpg. Edit your last message: #edit text.
    A new line: \ at the end. Commands: /help. Quit: Ctrl-D.
chat-no-button = The last reply has no button { $text }.
chat-no-file = There is no such file: { $text }
database-full = The book was not stored: the disk is full or cannot be written.
database-locked = The book was not stored: another program has locked the database. Try again.
database-damaged = That failed: the bot's database is damaged. Your message is not at fault. Please tell the bot's operator.

## Delivery

document-too-large = The file { $name } is too large to send, even as a ZIP archive. Ask for less at a time: labels for one class, a list split into parts, or /export xlsx. If that does not help, tell the bot's operator.
document-refused = The file { $name } could not be sent: the messenger refused it. Ask for it again, and if that does not help, tell the bot's operator.

## A stock check

command-stocktake = Stock check
stocktake-whole = the whole library
stocktake-class = class { $label }
stocktake-at = { $name }, you are at { $label }
stocktake-running = A stock check is running ({ $name }).
stocktake-paused = A stock check is running ({ $name }), and you have paused. To go on: /stocktake
stocktake-running-progress = A stock check is running ({ $name }): <b>{ $seen } of { $total }</b> seen.
stocktake-paused-progress = A stock check is running ({ $name }): <b>{ $seen } of { $total }</b> seen. You have paused.
stocktake-ended-progress = The stock check has ended ({ $name }): <b>{ $seen } of { $total }</b> found.
stocktake-how = Send the books in the order in which they stand: signs, surnames, titles or inventory numbers, many at a time. I store no new book unasked. When you are done, send /stocktake end
stocktake-how-classes = When you come to a class, say so: “class 84”.
stocktake-pause-how = Your ticks are kept. Until you go on, I work as usual and store books.
stocktake-last = The last one ticked: { $book }.
stocktake-none = No stock check is running.
toast-no-stocktake = Nothing was ticked: the stock check is over, or you have paused
toast-too-many-seen = Nothing was ticked: a message takes up to 5,000 books
stocktake-no-books = No books are recorded yet, so there is nothing to check against. Send them first, in a message or a file.
stocktake-no-class = Class “{ $label }” has no books to check against. Your classes: /history
stocktake-ask-discard = Cancel the stock check ({ $name }) and erase its ticks ({ $seen })? No book will change.
stocktake-discarded = The stock check is cancelled and its ticks are erased.
stocktake-taken-back = Taken out of the check: { $text }
checklist-made = A checklist in shelf order, to print on A4. Afterwards send the books that you found here, or tick them on the “Check” page.
checklist-seen = Seen
checklist-remark = Remark
seen-some = ✓ { $book } — { $seen } of { $copies }
seen-many = ✓ In place: { $count }.
seen-too-late = ⚠ That check had ended. The ticks are added to its report.
seen-again = = { $book } — already ticked
seen-unticked = ✗ { $book } — unticked
seen-absent = ✗ { $book } — not on the shelf
seen-on-loan = ↗ { $book } — on loan: { $count }
seen-none-on-loan = = { $book } — none is on loan, since every copy is ticked
seen-out-of-order = ↕ { $book } — out of order (it stands { $stands }). Put it { $goes }
seen-after = after { $book }
seen-at-the-start = first
seen-other-class = → { $book } — belongs to { $own }, but stands in { $label }
seen-unrecorded = + “{ $text }” — not recorded
seen-isbn = + { $text } — an ISBN, by which I cannot know the book
seen-written-off = ⚠ { $book } — written off, but still here
seen-wrong-sign = ⚠ { $book } — its spine has another sign: { $sign }
seen-surplus = ⚠ { $book } — { $seen } ticked but { $copies } recorded: a repeat or a further copy
seen-extra = ⚠ “{ $text }” — more than are recorded ({ $copies }: { $books }): a repeat or an unrecorded book
button-extra = It is another book: { $text }
seen-surplus-gone = ⚠ { $book } — { $seen } ticked but { $copies } recorded: one that is written off may still be here
seen-which = ? “{ $text }” — which of these: { $books }?
seen-is-it = ? “{ $text }” — is it { $books }?
seen-passed-over = Words passed over: “{ $text }”.
seen-ask-title = “{ $text }”: to record this book, send its author and title.
tally-all-well = Everything agrees.
tally-missing = Missing: { $count }
tally-unseen = Not found so far: { $count }
tally-unclear = To be cleared up: { $count }
tally-misplaced = Misplaced: { $count }
tally-elsewhere = Seen in another class: { $count }
tally-unrecorded = Not recorded: { $count }
tally-written-off = Written off, but still here: { $count }
tally-surplus = More than are recorded: by { $count }
tally-wrong-sign = Another sign on the spine: { $count }
tally-on-loan = On loan: { $count }
tally-some-missing = { $count } of { $copies } missing
tally-numbers = no. { $numbers }
tally-among-numbers = look among nos. { $numbers }
tally-one-of = “{ $text }”: { $count } of { $copies } missing, but it is not clear which: { $books }
tally-seen-in = { $book } — it stood in { $label }
tally-in-a-file = The whole list is in the file.
tally-changes-nothing = The check itself changes no book’s record.
missing-choose = Choose a book, to mark it as on loan or to write it off.
missing-none = No book is missing any more.
missing-what = What has become of it?
missing-reason = not found at a stock check
button-on-loan = On loan
button-turned-up = It has turned up
button-none-of-them = No, another book
button-record-seen = Record: { $text }
button-record-seen-in = Record in { $label }: { $text }
button-drop-seen = That is no book
button-all-here = All { $count } are here: { $book }
button-stocktake-begin = Go on checking
button-stocktake-pause = Pause
button-stocktake-report = Report
button-stocktake-end = End
button-stocktake-missing = On loan, or write off…
button-stocktake-checklist = Checklist to print
button-stocktake-ask_discard = Cancel the check
button-stocktake-earlier = No, go on with the last one
button-unsee = Take this back
offer-stocktake-resume = Go on with the stock check
how-seen = Nothing was ticked: I tick books off during a stock check.
offer-seen = Tick: { $value }
offer-stocktake-begin = Check the stock
offer-stocktake-pause = Pause the stock check
offer-stocktake-report = The stock check’s report
offer-stocktake-end = End the stock check
offer-stocktake-checklist = A checklist to print
offer-stocktake-ask_discard = Cancel the stock check
offer-how-how_stocktake = How to check the stock
page-stocktake = Check
button-stocktake-widen = Check the whole library
ticks-how = Tick the books that are on the shelf and save: a check of this class begins. Signs and numbers can be sent in the chat too.
ticks-last-report = The last check’s report
ticks-show = Show
ticks-save = Save the ticks
ticks-save-next = And go on ›
ticks-none = There are no new ticks.
ticks-unsaved = Save your ticks first.
ticks-bad-count = Not saved: a count of copies is from 0 to { $most }.

## With no signal

offline-title = No signal
offline-about = With a copy on this device the page opens with no signal. It gives a surname’s sign, finds your books, ticks a stock check, and takes new books to send later.
offline-terms = Whoever holds this device can see the list of books. The copy is erased when you sign out or erase your data.
offline-keep = Keep on this device
offline-kept = This device will keep a copy of your books, for when there is no signal.
offline-not-secure = At this address the page cannot work with no signal: browsers allow that only over HTTPS, or on the computer that runs the bot. For a stock check you can print a checklist.
offline-old-browser = This browser cannot keep a copy. Update it, or leave its private mode.
offline-needs-scripts = To work with no signal, this site needs JavaScript.
offline-fetching = Saving the copy: { $first }%
offline-not-kept = The copy was not saved: there is no signal, or no room on the device. Try again.
offline-install = To open the page by an icon, choose “Add to Home screen” in the browser’s menu.
offline-erase = Erase the copy from this device
offline-ask-erase = Not everything has been sent. Erase what is waiting too?
offline-erased = The copy has been erased from this device.
offline-unsent = These were not sent:
offline-offline = No signal.
offline-age = The copy is of { $first } ({ $second }).
offline-behind = The signal went before the copy was refreshed, so it may lack your last changes, those to the settings too.
offline-checking = A stock check is running, so a book in a message may only be ticked. Add a new one in the form above.
offline-waiting-count = Waiting to be sent: { $first }.
offline-tab-sign = Sign
offline-tab-books = Books
offline-tab-ticks = Check
offline-tab-send = Add
offline-word = A surname, or a title’s first word
offline-label = The sign on the spine, to check it
offline-which-word = With no signal I look up one word only. Which is the book filed by? If you are not sure, send the whole book under “Add”.
offline-must-wait = I cannot be sure of this word’s sign with no signal. The answer must wait.
offline-label-unsure = I cannot be sure of this label with no signal. The answer must wait.
offline-ask-later = Ask when there is a signal
offline-right = ✓ { $second } is right.
offline-wrong = ✗ Your tables give { $first }, not { $second }.
offline-edition = Tables: { $first }.
offline-holder = ⚠ This is the personal sign of one author: { $name } Send a namesake under “Add”.
offline-ticked = { $first } of { $second } ticked
offline-ticks-of = Ticks in class { $first }: { $second }
offline-more = Show more
offline-new-book = A new book
offline-details = Copies, inventory number, price, note
offline-add = Add the book
offline-message = Or a message, as in the chat
offline-waiting = waiting for a signal
offline-drop = Do not send
offline-not-saved = Not saved: the device has no room.
offline-unread = Sent. See the answers
offline-clear = Clear the answers: the chat has them
offline-see-chat = Sent. The answer is in the chat.

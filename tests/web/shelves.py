"""Books for the screens' tests."""

from tests.harness import query

_BOOKS = """Астафьев;Царь-рыба|Бунин;Суходол|Булгаков;Бег|Вампилов;Старший сын|Гоголь;Нос|Грин;Алые паруса|Даль;Сказки
Есенин;Стихи|Житков;Пудя|Зощенко;Ёлка|Ильф;Тоня|Куприн;Олеся|Лесков;Левша|Маршак;Багаж|Носов;Огурцы|Олеша;Зависть
Пришвин;Кладовая солнца|Распутин;Пожар|Симонов;Дни и ночи|Тургенев;Муму|Успенский;Крокодил Гена|Фадеев;Разгром
Хармс;Случаи|Чехов;Степь|Шукшин;Чудик"""
TWENTY_FIVE = [f"{book};84" for line in _BOOKS.splitlines() for book in line.split("|")]


async def fill(visitor, rows, header="Автор;Заглавие;Раздел"):
    await visitor.post(file=("list.csv", "\n".join([header, *rows]).encode()))
    await visitor.press("takein")


def stored(bot, columns):
    """Of every library, the oldest first."""
    return query(
        bot.db, f"SELECT {columns} FROM books b JOIN classes c ON c.id = class_id WHERE state = 1 ORDER BY b.id"
    )


def id_of(bot, title):
    return query(bot.db, "SELECT id FROM books WHERE title = ? AND state != 0", title)[0][0]

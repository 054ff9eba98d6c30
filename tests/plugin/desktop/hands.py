"""What a user does to the viewer's widgets, with or without a desktop."""

from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


def pick(combo, data):
    combo.setCurrentIndex(combo.findData(data))
    combo.activated.emit(combo.currentIndex())


def drag_pixels(widget, start, end, keys=Qt.KeyboardModifier.NoModifier):
    for kind, at, button, held in (
        (QEvent.Type.MouseButtonPress, start, LEFT, LEFT),
        (QEvent.Type.MouseMove, (start + end) / 2, NONE, LEFT),
        (QEvent.Type.MouseMove, end, NONE, LEFT),
        (QEvent.Type.MouseButtonRelease, end, LEFT, NONE),
    ):
        QApplication.sendEvent(widget, QMouseEvent(kind, QPointF(at), button, held, keys))


def drag(drawing, start, end, *keys):
    """Between two points of the section, in metres."""
    drag_pixels(drawing, drawing.frame.pixel(start), drawing.frame.pixel(end), *keys)


def type_in_column(table, key, text):
    column = [each.key for each in table.columns].index(key)
    table.selectColumn(column)
    table.editItem(table.currentItem())
    editor = next(each for each in table.findChildren(QLineEdit) if each.isVisible())
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    QApplication.processEvents()

package wx.itests.sweep;

import java.nio.file.Path;
import java.util.List;
import wx.dialogs.TipProvider;
import wx.gdi.Size;
import wx.widgets.DragResult;
import wx.widgets.FileDropTarget;
import wx.widgets.TextDropTarget;
import wx.widgets.Validator;
import wx.widgets.Window;
import wx.widgets.data.DataViewItem;
import wx.widgets.data.DataViewModel;
import wx.widgets.data.GridTableBase;
import wx.widgets.data.ListCtrl;
import wx.widgets.print.Printout;

/** Makes each abstract class concrete, and lets the sweep meddle in each override. */
final class Subclasses {
    private Subclasses() {}

    static final class Accepting extends Validator {
        @Override
        public boolean validate(Window parent) {
            Meddling.in("Accepting.validate");
            return true;
        }

        @Override
        public boolean transferToWindow() {
            Meddling.in("Accepting.transferToWindow");
            return super.transferToWindow();
        }

        @Override
        public boolean transferFromWindow() {
            Meddling.in("Accepting.transferFromWindow");
            return super.transferFromWindow();
        }
    }

    static final class TextTaker extends TextDropTarget {
        @Override
        public boolean onDropText(int x, int y, String text) {
            Meddling.in("TextTaker.onDropText");
            return true;
        }

        @Override
        public DragResult onEnter(int x, int y, DragResult suggested) {
            Meddling.in("TextTaker.onEnter");
            return super.onEnter(x, y, suggested);
        }

        @Override
        public DragResult onDragOver(int x, int y, DragResult suggested) {
            Meddling.in("TextTaker.onDragOver");
            return super.onDragOver(x, y, suggested);
        }

        @Override
        public void onLeave() {
            Meddling.in("TextTaker.onLeave");
            super.onLeave();
        }
    }

    static final class FileTaker extends FileDropTarget {
        @Override
        public boolean onDropFiles(int x, int y, List<Path> files) {
            Meddling.in("FileTaker.onDropFiles");
            return true;
        }
    }

    /** With a validator and a drop target. */
    static final class Custom extends Window {
        Custom(Window parent) {
            super(parent);
            new Window(this).setValidator(new Accepting());
            setValidator(new Accepting());
            setDropTarget(new TextTaker());
        }

        @Override
        public boolean validate() {
            Meddling.in("Custom.validate");
            return super.validate();
        }

        @Override
        public boolean transferDataToWindow() {
            Meddling.in("Custom.transferDataToWindow");
            return super.transferDataToWindow();
        }

        @Override
        public boolean transferDataFromWindow() {
            Meddling.in("Custom.transferDataFromWindow");
            return super.transferDataFromWindow();
        }

        @Override
        public boolean acceptsFocus() {
            Meddling.in("Custom.acceptsFocus");
            return super.acceptsFocus();
        }

        @Override
        protected Size doGetBestSize() {
            Meddling.in("Custom.doGetBestSize");
            return super.doGetBestSize();
        }
    }

    static final class OnePage extends Printout {
        @Override
        public boolean onPrintPage(int page) {
            getDC().drawText("Page", 0, 0);
            return true;
        }
    }

    static final class OneTip extends TipProvider {
        OneTip() {
            super(0);
        }

        @Override
        public String getTip() {
            return "Tip";
        }
    }

    static final class VirtualList extends ListCtrl {
        VirtualList(Window parent) {
            super(parent, LC_REPORT | LC_VIRTUAL);
            appendColumn("Rows");
            setItemCount(100);
            enableCheckBoxes();
        }

        @Override
        protected String onGetItemText(int item, int column) {
            Meddling.in("VirtualList.onGetItemText");
            return "Row " + item;
        }

        @Override
        protected int onGetItemColumnImage(int item, int column) {
            Meddling.in("VirtualList.onGetItemColumnImage");
            return super.onGetItemColumnImage(item, column);
        }

        @Override
        protected boolean onGetItemIsChecked(int item) {
            Meddling.in("VirtualList.onGetItemIsChecked");
            return item % 2 == 0;
        }
    }

    static final class Table extends GridTableBase {
        @Override
        public int getNumberRows() {
            Meddling.in("Table.getNumberRows");
            return 4;
        }

        @Override
        public int getNumberCols() {
            Meddling.in("Table.getNumberCols");
            return 4;
        }

        @Override
        public String getValue(int row, int column) {
            Meddling.in("Table.getValue");
            return row + "," + column;
        }

        @Override
        public void setValue(int row, int column, String text) {
            Meddling.in("Table.setValue");
        }

        @Override
        public boolean isEmptyCell(int row, int column) {
            Meddling.in("Table.isEmptyCell");
            return super.isEmptyCell(row, column);
        }

        @Override
        public String getTypeName(int row, int column) {
            Meddling.in("Table.getTypeName");
            return super.getTypeName(row, column);
        }

        @Override
        public String getRowLabelValue(int row) {
            Meddling.in("Table.getRowLabelValue");
            return super.getRowLabelValue(row);
        }

        @Override
        public String getColLabelValue(int column) {
            Meddling.in("Table.getColLabelValue");
            return super.getColLabelValue(column);
        }

        @Override
        public String getCornerLabelValue() {
            Meddling.in("Table.getCornerLabelValue");
            return super.getCornerLabelValue();
        }

        @Override
        public void clear() {
            Meddling.in("Table.clear");
            super.clear();
        }
    }

    /** A binary tree, in which the children of n are 2n and 2n + 1. */
    static final class Model extends DataViewModel {
        @Override
        public Object getValue(DataViewItem item, int column) {
            Meddling.in("Model.getValue");
            return item.toString();
        }

        @Override
        public DataViewItem getParent(DataViewItem item) {
            Meddling.in("Model.getParent");
            return new DataViewItem(item.id() / 2);
        }

        @Override
        public boolean isContainer(DataViewItem item) {
            Meddling.in("Model.isContainer");
            return item.id() >= 0 && item.id() < 4;
        }

        @Override
        public List<DataViewItem> getChildren(DataViewItem parent) {
            Meddling.in("Model.getChildren");
            return isContainer(parent)
                    ? List.of(new DataViewItem(2 * parent.id()), new DataViewItem(2 * parent.id() + 1))
                    : List.of();
        }

        @Override
        public boolean setValue(Object value, DataViewItem item, int column) {
            Meddling.in("Model.setValue");
            return super.setValue(value, item, column);
        }

        @Override
        public boolean isEnabled(DataViewItem item, int column) {
            Meddling.in("Model.isEnabled");
            return super.isEnabled(item, column);
        }

        @Override
        public boolean hasContainerColumns(DataViewItem item) {
            Meddling.in("Model.hasContainerColumns");
            return super.hasContainerColumns(item);
        }

        @Override
        public int compare(DataViewItem first, DataViewItem second, int column, boolean ascending) {
            Meddling.in("Model.compare");
            return super.compare(first, second, column, ascending);
        }
    }
}

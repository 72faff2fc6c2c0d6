// What GTK holds of a data view's rows, and what has to be done around a change of them.
#pragma once

#include <wx/app.h>
#include <wx/dataview.h>
#include <wx/toplevel.h>
#include <wx/weakref.h>
#include <wxosgi/gtk/objects.h>
#include <wxosgi/known_rows.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace wxosgi {

class ViewRows : public KnownRows<ViewRows> {
public:
    // wx crashes on most questions to a view without one.
    static bool hasModel(wxDataViewCtrl* view) { return view->GtkGetInternal(); }

    // wx expects no filter of the selection with each new model, but leaves that of the old one.
    void forgetOldModel() {
        static auto selectionOf = gtk::function<void*(void*)>("gtk_tree_view_get_selection");
        static auto setFilter =
            gtk::function<void(void*, void*, void*, void*)>("gtk_tree_selection_set_select_function");
        setFilter(selectionOf(view()->GtkGetTreeView()), nullptr, nullptr, nullptr);
    }

    // To add a row, wx sorts all its siblings without telling GTK. So they have to be in order before.
    bool needsSorting() {
        static auto getSorting = gtk::function<int(void*, int*, int*)>("gtk_tree_sortable_get_sort_column_id");
        int column = -1;
        if (mayBeUnsorted) getSorting(gtkModel(), &column, nullptr);
        return column >= 0 && std::none_of(busy_.begin(), busy_.end(), [](const Busy& busy) { return busy.isNested; });
    }

    // wx builds a branch when GTK first asks for it, and crashes if it is told of a change in one that it has not.
    void build(const wxDataViewItem& branch) {
        static auto hasChild = gtk::function<int(void*, Iterator*)>("gtk_tree_model_iter_has_child");
        if (!branch.IsOk()) return;
        build(view()->GetModel()->GetParent(branch));
        Iterator row = iteratorOf(branch);
        hasChild(gtkModel(), &row);
    }

    void updateExpander(const wxDataViewItem& branch) {
        static auto tell = gtk::function<void(void*, void*, Iterator*)>("gtk_tree_model_row_has_child_toggled");
        Iterator row = iteratorOf(branch);
        tell(gtkModel(), pathOf(branch).get(), &row);
    }

    bool hasCursorAt(const wxDataViewItem& item) {
        static auto getCursor = gtk::function<void(void*, void**, void**)>("gtk_tree_view_get_cursor");
        void* cursor = nullptr;
        getCursor(view()->GtkGetTreeView(), &cursor, nullptr);
        return view()->GTKPathToItem(ownPath(cursor).get()) == item;
    }

    // After a row has been replaced by one for the same item, which is no news to the program.
    void restore(const wxDataViewItemArray& selection, const wxDataViewItem& cursor) {
        static auto setCursor = gtk::function<void(void*, void*, void*, int)>("gtk_tree_view_set_cursor");
        if (cursor.IsOk()) setCursor(view()->GtkGetTreeView(), pathOf(cursor).get(), nullptr, false);
        view()->SetSelections(selection);
        isSelectionUnreported_ = false;
    }

    // GTK would do it when it has half removed or moved the rows, and the program would hear of it then.
    void cancelEdit() {
        static auto stop = gtk::function<void(void*, int)>("gtk_cell_area_stop_editing");
        void* area = editedArea();
        if (area && !view()->IsBeingDeleted()) takeFocusBackLater(editorIn(area));
        if (area) stop(area, true);
        removeForgottenEditors();
    }

    void edit(const wxDataViewItem& item, const wxDataViewColumn* column) {
        // Once the new value has been reported, GTK ends the edit, whichever that is by then.
        if (edited_.IsOk() && isSending(view(), wxEVT_DATAVIEW_ITEM_VALUE_CHANGED)) {
            nextEdit_ = {item, column};
            return wxWakeUpIdle();
        }
        cancelEdit();
        if (knows(item)) view()->EditItem(item, column);
    }

    // GTK's editor knows its row by the place that it had, and would write to the one that is there now.
    void followEditedRow() {
        static auto toText = gtk::function<char*(void*)>("gtk_tree_path_to_string");
        static auto setData = gtk::function<void(void*, const char*, void*, void (*)(void*))>("g_object_set_data_full");
        static auto release = gtk::function<void(void*)>("g_free");
        void* area = editedArea();
        if (char* path = area ? toText(pathOf(edited_).get()) : nullptr) {
            setData(editorIn(area), "gtk-cell-renderer-text-path", path, release);
        }
    }

    void scrollTo(const wxDataViewItem& item) {
        static auto scroll =
            gtk::function<void(void*, void*, void*, int, float, float)>("gtk_tree_view_scroll_to_cell");
        if (!knows(item)) return;
        build(view()->GetModel()->GetParent(item));
        scroll(view()->GtkGetTreeView(), pathOf(item).get(), nullptr, false, 0, 0);
    }

    // Makes a change of the rows of several views, which report their new selections once all are consistent again.
    template <class Change>
    static void change(std::vector<ViewRows*> views, Change change) {
        static auto searchColumnOf = gtk::function<int(void*)>("gtk_tree_view_get_search_column");
        static auto setSearchColumn = gtk::function<void(void*, int)>("gtk_tree_view_set_search_column");
        struct Quiet {
            explicit Quiet(ViewRows* rows) : rows(rows), searchColumn(searchColumnOf(rows->view()->GtkGetTreeView())) {
                rows->isQuiet_ = true;
            }
            ~Quiet() {
                rows->isQuiet_ = false;
                // A reset would turn on GTK's search box, which takes the keys from the program.
                setSearchColumn(rows->view()->GtkGetTreeView(), searchColumn);
            }

            ViewRows* rows;
            int searchColumn;
        };
        std::vector<wxWeakRef<wxDataViewCtrl>> changed;
        {
            std::vector<std::unique_ptr<Quiet>> quiet;
            for (ViewRows* rows : views) quiet.push_back(std::make_unique<Quiet>(rows));
            change();
        }
        for (ViewRows* rows : views) {
            rows->followEditedRow();
            if (std::exchange(rows->isSelectionUnreported_, false)) changed.emplace_back(rows->view());
        }
        for (auto& view : changed) {
            if (view) reportSelection(view);
        }
    }

protected:
    void* editedArea() {
        for (unsigned column = 0; edited_.IsOk() && column < view()->GetColumnCount(); column++) {
            if (void* area = areaOf(view()->GetColumn(column)); editorIn(area)) return area;
        }
        return nullptr;
    }

    // GTK starts an edit with the path and the text that the column was last prepared with. A handler that lets the
    // view paint, as under a dialog, frees the one and changes the other. So the column gets a copy to free.
    void keepPathOf(const wxDataViewColumn* column) {
        static auto pathIn = gtk::function<char*(void*)>("gtk_cell_area_get_current_path_string");
        static auto copy = gtk::function<char*(const char*)>("g_strdup");
        static auto release = gtk::function<void(void*)>("g_free");
        struct CellArea {
            void* object[3];
            struct {
                void* cells;
                char* path;
            } * state;
        };
        auto area = static_cast<CellArea*>(areaOf(column));
        char*& path = area->state->path;
        if (path && path == pathIn(area)) keptPaths_.emplace_back(std::exchange(path, copy(path)), release);
    }

    // That path is out of date if the handler has moved the row.
    void followFromTheStart(const wxDataViewColumn* column) {
        constexpr char kIsFollowed[] = "wxosgi-is-followed";
        void* area = areaOf(column);
        if (gtk::attachment(area, kIsFollowed)) return;
        gtk::attach(area, kIsFollowed, area);
        auto follow = +[](void*, void*, void*, void*, const char*, ViewRows* rows) { rows->followEditedRow(); };
        gtk::connect(area, "add-editable", follow, this);
    }

    void prepareCell(const wxDataViewItem& item, const wxDataViewColumn* column) {
        static auto prepare =
            gtk::function<void(void*, void*, Iterator*, int, int)>("gtk_tree_view_column_cell_set_cell_data");
        Iterator row = iteratorOf(item);
        prepare(column->GetGtkHandle(), gtkModel(), &row, false, false);
    }

    // If a handler runs a loop while an edit ends, GTK can forget the edit and leave its editor, which points at the
    // row.
    void removeForgottenEditors() {
        using Visit = void(void*, ViewRows*);
        static auto forChildren = gtk::function<void(void*, Visit*, ViewRows*)>("gtk_container_foreach");
        static auto remove = gtk::function<void(void*, void*)>("gtk_container_remove");
        Visit* removeIfForgotten = [](void* editor, ViewRows* rows) {
            wxDataViewCtrl* view = rows->view();
            for (unsigned column = 0; column < view->GetColumnCount(); column++) {
                if (editorIn(areaOf(view->GetColumn(column))) == editor) return;
            }
            remove(view->GtkGetTreeView(), editor);
        };
        if (view()->GtkGetTreeView()) forChildren(view()->GtkGetTreeView(), removeIfForgotten, this);
    }

    // Unlike editedArea, it is still true while GTK removes the editor.
    bool containsEditor() {
        static auto childrenOf = gtk::function<void*(void*)>("gtk_container_get_children");
        static auto release = gtk::function<void(void*)>("g_list_free");
        return edited_.IsOk() &&
               std::unique_ptr<void, decltype(release)>(childrenOf(view()->GtkGetTreeView()), release);
    }

    std::vector<std::unique_ptr<void, void (*)(void*)>> keptPaths_;
    std::pair<wxDataViewItem, const wxDataViewColumn*> nextEdit_;
    wxDataViewItem edited_;
    bool isQuiet_ = false;
    bool isSelectionUnreported_ = false;

private:
    // GtkTreeIter, in which wx keeps the item's id.
    struct Iterator {
        int stamp;
        void* data[3];
    };

    using Path = std::unique_ptr<_GtkTreePath, void (*)(void*)>;

    static Path ownPath(void* path) {
        static auto release = gtk::function<void(void*)>("gtk_tree_path_free");
        return {static_cast<_GtkTreePath*>(path), release};
    }

    static void* areaOf(const wxDataViewColumn* column) {
        static auto get = gtk::function<void*(void*)>("gtk_cell_layout_get_area");
        return get(column->GetGtkHandle());
    }

    static void* editorIn(void* area) {
        static auto editorOf = gtk::function<void*(void*)>("gtk_cell_area_get_edit_widget");
        return editorOf(area);
    }

    // An editor that is cancelled while it takes the focus gets that all the same, and GTK does not keep it alive.
    void takeFocusBackLater(void* editor) {
        view()->CallAfter([this, editor = gtk::retain(editor)] {
            void* window = wxGetTopLevelParent(view())->GetHandle();
            if (gtk::focusOf(window) == editor) gtk::setFocus(window, view()->GtkGetTreeView());
            gtk::release(editor);
        });
    }

    void* gtkModel() {
        static auto modelOf = gtk::function<void*(void*)>("gtk_tree_view_get_model");
        return modelOf(view()->GtkGetTreeView());
    }

    Iterator iteratorOf(const wxDataViewItem& item) {
        static auto getFirst = gtk::function<int(void*, Iterator*)>("gtk_tree_model_get_iter_first");
        Iterator row{};
        getFirst(gtkModel(), &row);
        row.data[0] = item.GetID();
        return row;
    }

    Path pathOf(const wxDataViewItem& item) {
        static auto getPath = gtk::function<void*(void*, Iterator*)>("gtk_tree_model_get_path");
        Iterator row = iteratorOf(item);
        return ownPath(getPath(gtkModel(), &row));
    }
};

}  // namespace wxosgi

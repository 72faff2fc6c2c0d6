// wx trusts a data model to change only as it has been told, to have parents that end, and to compare without
// contradiction. So the views get their structure from a copy of what a Java model has shown and announced.
#pragma once

#include <wx/log.h>
#include <wxosgi/data_view_port.h>

#include <functional>
#include <list>
#include <map>
#include <tuple>
#include <unordered_map>

namespace wxosgi {

class DataViewModel : public wxDataViewModel, public ViewedItems {
public:
    DataViewModel() {
        AddNotifier(new ForgetRanks(ranks_));
        forgetAll();
    }

    virtual void ReadValue(wxVariant& value, const wxDataViewItem& item, unsigned column) const = 0;
    virtual bool IsCellEnabled(const wxDataViewItem&, unsigned) const { return true; }
    virtual wxDataViewItem ParentOf(const wxDataViewItem& item) const = 0;
    virtual bool TakesChildren(const wxDataViewItem& item) const = 0;
    virtual std::vector<wxDataViewItem> ChildrenOf(const wxDataViewItem& parent) const = 0;
    virtual int CompareItems(const wxDataViewItem& first, const wxDataViewItem& second, unsigned column,
                             bool ascending) const {
        // wx takes both values to be of the first one's type, although a container has none in most columns.
        int byType = typeAt(first, column).Cmp(typeAt(second, column));
        if (byType != 0) return ascending ? byType : -byType;
        return wxDataViewModel::Compare(first, second, column, ascending);
    }
    bool SetValue(const wxVariant&, const wxDataViewItem&, unsigned) override { return false; }

    wxDataViewItem GetParent(const wxDataViewItem& item) const final {
        const Node* node = find(item);
        return node ? node->parent : wxDataViewItem();
    }

    bool IsContainer(const wxDataViewItem& item) const final {
        const Node* node = find(item);
        return node && node->isContainer;
    }

    void GetValue(wxVariant& value, const wxDataViewItem& item, unsigned column) const final {
        Asking asking(views);
        ReadValue(value, item, column);
    }

    bool IsEnabled(const wxDataViewItem& item, unsigned column) const final {
        Asking asking(views);
        return IsCellEnabled(item, column);
    }

    bool HasValue(const wxDataViewItem& item, unsigned column) const final {
        Asking asking(views);
        return column == 0 || !TakesChildren(item) || HasContainerColumns(item);
    }

    unsigned GetChildren(const wxDataViewItem& parent, wxDataViewItemArray& children) const final {
        Asking asking(views);
        for (const wxDataViewItem& child : load(parent)) children.Add(child);
        return children.size();
    }

    int Compare(const wxDataViewItem& first, const wxDataViewItem& second, unsigned column,
                bool ascending) const final {
        Asking asking(views);
        int firstRank = rankOf(first, column, ascending);
        return firstRank - rankOf(second, column, ascending);
    }

    void Resort() final {
        for (ViewRows* rows : views) rows->requireAdditionTo({});
        cancelEdits({});
        for (ViewRows* rows : views) rows->mayBeUnsorted = false;
        if (!views.empty()) readOrder({});
        wxDataViewModel::Resort();
    }

    bool knows(const wxDataViewItem& item) const final { return item.IsOk() && find(item); }

    // Like knows, but first reads the branches above the item that no view has needed yet.
    bool locate(const wxDataViewItem& item, int depth = 0) const {
        if (find(item)) return true;
        wxDataViewItem parent = ParentOf(item);
        if (depth < kMaxDepth && locate(parent, depth + 1)) load(parent);
        return find(item);
    }

    std::vector<Control> controls() const {
        std::vector<Control> controls;
        for (ViewRows* rows : views) controls.emplace_back(rows->view());
        return controls;
    }

    // Before a view is given the model, since wx cannot answer for that view while it reads the top items.
    void prepareForView() {
        if (views.empty()) forgetAll();
        load({});
    }

    void add(const wxDataViewItem& parent, const wxDataViewItem& item) {
        if (views.empty()) return;
        if (std::any_of(views.begin(), views.end(), std::mem_fn(&ViewRows::needsSorting))) Resort();
        if (knows(item) && GetParent(item) != parent) remove(GetParent(item), item);
        const Node* branch = find(parent);
        if (!branch || knows(item)) return;
        if (!branch->isContainer) return makeContainer(parent);
        if (!branch->isLoaded || branch->depth >= kMaxDepth) return;
        for (ViewRows* rows : views) rows->requireAdditionTo(parent);
        std::vector<wxDataViewItem> siblings = ChildrenOf(parent);
        auto place = std::find(siblings.begin(), siblings.end(), item);
        if (place == siblings.end()) fail(Fault::Argument, "item is not in the model");
        auto next = std::find_if(place, siblings.end(), [&](auto other) { return isChild(parent, other); });
        bool isContainer = TakesChildren(item);
        ViewRows::change(views,
                         [&] { insert(parent, item, isContainer, next == siblings.end() ? wxDataViewItem() : *next); });
    }

    void remove(const wxDataViewItem& parent, const wxDataViewItem& item) {
        if (views.empty() || !isChild(parent, item)) return;
        for (ViewRows* rows : views) rows->requireRemovalFrom(parent);
        cancelEdits(parent);
        if (isChild(parent, item)) ViewRows::change(views, [&] { erase(parent, item); });
    }

    // Makes the views ready to hear of new values of the item, and tells whether they have it.
    bool prepareForValues(const wxDataViewItem& item) {
        if (views.empty()) return false;
        if (!locate(item)) {
            std::vector<wxDataViewItem> siblings = ChildrenOf(ParentOf(item));
            if (std::count(siblings.begin(), siblings.end(), item) == 0)
                fail(Fault::Argument, "item is not in the model");
            return false;
        }
        if (!IsContainer(item) && TakesChildren(item) && !ChildrenOf(item).empty()) makeContainer(item);
        for (ViewRows* rows : views) rows->build(GetParent(item));
        return knows(item);
    }

    void reload() {
        for (ViewRows* rows : views) rows->requireRemovalFrom({});
        cancelEdits({});
        ViewRows::change(views, [&] {
            forgetAll();
            if (!views.empty()) load({});
            BeforeReset();
            AfterReset();
        });
    }

private:
    // wx and GTK go down a tree by recursion.
    static constexpr int kMaxDepth = 200;

    // GTK asks in the middle of painting and measuring, where no activation stands for the view. Even what any window
    // allows, such as hiding or resizing it, would pull the rows from under that.
    class Asking {
    public:
        explicit Asking(const std::vector<ViewRows*>& views) {
            static constexpr Allowance kHarmless{Effect::Reads, ",destroy,refresh,refreshRect,setToolTip,"};
            for (ViewRows* rows : views) {
                waiting_.emplace_front(Activation::Kind::Handler, static_cast<wxObject*>(rows->view()), nullptr,
                                       &kHarmless);
            }
        }
        ~Asking() {
            while (!waiting_.empty()) waiting_.pop_front();
        }

    private:
        std::list<Activation> waiting_;
    };

    struct Node {
        wxDataViewItem parent;
        int depth;
        bool isContainer;
        bool isLoaded = false;
        std::vector<wxDataViewItem> children;
    };

    using Ranks = std::map<std::tuple<void*, unsigned, bool>, int>;

    // The first notifier, so it runs before a view sorts again.
    struct ForgetRanks : wxDataViewModelNotifier {
        explicit ForgetRanks(Ranks& ranks) : ranks(ranks) {}

        bool Cleared() override {
            ranks.clear();
            return true;
        }
        bool ItemAdded(const wxDataViewItem&, const wxDataViewItem&) override { return Cleared(); }
        bool ItemDeleted(const wxDataViewItem&, const wxDataViewItem&) override { return Cleared(); }
        bool ItemChanged(const wxDataViewItem&) override { return Cleared(); }
        bool ValueChanged(const wxDataViewItem&, unsigned) override { return Cleared(); }
        void Resort() override { Cleared(); }

        Ranks& ranks;
    };

    Node* find(const wxDataViewItem& item) const {
        auto found = nodes_.find(item.GetID());
        return found == nodes_.end() ? nullptr : &found->second;
    }

    bool isChild(const wxDataViewItem& parent, const wxDataViewItem& item) const {
        return knows(item) && GetParent(item) == parent;
    }

    void forgetAll() {
        nodes_ = {{nullptr, Node{{}, 0, true}}};
        ranks_.clear();
    }

    void forget(wxDataViewItem item) {
        for (const wxDataViewItem& child : find(item)->children) forget(child);
        nodes_.erase(item.GetID());
    }

    const std::vector<wxDataViewItem>& load(const wxDataViewItem& parent) const {
        static const std::vector<wxDataViewItem> kNone;
        Node* branch = find(parent);
        if (!branch || !branch->isContainer) return kNone;
        if (std::exchange(branch->isLoaded, true)) return branch->children;
        for (const wxDataViewItem& child : ChildrenOf(parent)) {
            if (!child.IsOk()) continue;
            Node node{parent, branch->depth + 1, TakesChildren(child)};
            if (node.depth <= kMaxDepth && nodes_.try_emplace(child.GetID(), node).second) {
                branch->children.push_back(child);
            } else {
                wxLogError("A data model lists an item in two places, or more than 200 levels deep");
            }
        }
        return branch->children;
    }

    // The program may have moved the items among their siblings.
    void readOrder(const wxDataViewItem& parent) {
        std::vector<wxDataViewItem>& children = find(parent)->children;
        if (children.size() > 1) {
            std::unordered_map<void*, std::size_t> places;
            for (const wxDataViewItem& child : ChildrenOf(parent)) places.try_emplace(child.GetID(), places.size());
            for (const wxDataViewItem& child : children) places.try_emplace(child.GetID(), places.size());
            std::sort(children.begin(), children.end(),
                      [&](const auto& a, const auto& b) { return places[a.GetID()] < places[b.GetID()]; });
        }
        for (const wxDataViewItem& child : children) readOrder(child);
    }

    // GTK ends an edit when any row that it shows goes.
    void cancelEdits(const wxDataViewItem& parent) {
        for (std::size_t next = 0; next < views.size(); next++) {
            if (!parent.IsOk() || views[next]->view()->IsExpanded(parent)) views[next]->cancelEdit();
        }
    }

    void insert(const wxDataViewItem& parent, const wxDataViewItem& item, bool isContainer, wxDataViewItem before) {
        for (ViewRows* rows : views) rows->build(parent);
        Node* branch = find(parent);
        if (!nodes_.try_emplace(item.GetID(), Node{parent, branch->depth + 1, isContainer}).second) return;
        branch->children.insert(std::find(branch->children.begin(), branch->children.end(), before), item);
        ItemAdded(parent, item);
        for (ViewRows* rows : views) {
            if (isContainer) rows->updateExpander(item);
        }
    }

    // Returns the sibling that followed the item.
    wxDataViewItem erase(const wxDataViewItem& parent, const wxDataViewItem& item) {
        for (ViewRows* rows : views) rows->build(parent);
        std::vector<wxDataViewItem>& siblings = find(parent)->children;
        auto place = siblings.erase(std::find(siblings.begin(), siblings.end(), item));
        wxDataViewItem next = place == siblings.end() ? wxDataViewItem() : *place;
        forget(item);
        ItemDeleted(parent, item);
        for (ViewRows* rows : views) {
            if (siblings.empty() && parent.IsOk()) rows->updateExpander(parent);
        }
        return next;
    }

    // wx decides once whether a row can have children, so the item gets a new one.
    void makeContainer(const wxDataViewItem& item) {
        wxDataViewItem parent = GetParent(item);
        for (ViewRows* rows : views) rows->requireRemovalFrom(parent);
        cancelEdits(parent);
        if (!isChild(parent, item)) return;
        ViewRows::change(views, [&] {
            std::vector<std::pair<wxDataViewItemArray, bool>> states(views.size());
            for (std::size_t next = 0; next < views.size(); next++) {
                views[next]->view()->GetSelections(states[next].first);
                states[next].second = views[next]->hasCursorAt(item);
            }
            insert(parent, item, true, erase(parent, item));
            for (std::size_t next = 0; next < views.size(); next++) {
                views[next]->restore(states[next].first, states[next].second ? item : wxDataViewItem());
            }
        });
    }

    wxString typeAt(const wxDataViewItem& item, unsigned column) const {
        wxVariant value;
        if (HasValue(item, column)) GetValue(value, item, column);
        return value.IsNull() ? wxString() : value.GetType();
    }

    // A list's merge sort ends in some order whatever the comparisons say.
    int rankOf(const wxDataViewItem& item, unsigned column, bool ascending) const {
        if (!ranks_.count({item.GetID(), column, ascending})) {
            const std::vector<wxDataViewItem>& siblings = load(GetParent(item));
            std::list<wxDataViewItem> sorted(siblings.begin(), siblings.end());
            // A view without a sort key shows the model's order, whatever order it has told GTK of.
            if (column != static_cast<unsigned>(-1)) {
                sorted.sort([&](const auto& a, const auto& b) { return CompareItems(a, b, column, ascending) < 0; });
            }
            sorted.push_back(item);
            for (const auto& next : sorted) ranks_.try_emplace({next.GetID(), column, ascending}, ranks_.size());
        }
        return ranks_[{item.GetID(), column, ascending}];
    }

    mutable std::unordered_map<void*, Node> nodes_;
    mutable Ranks ranks_;
};

}  // namespace wxosgi

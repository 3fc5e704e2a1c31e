// SPDX-License-Identifier: LGPL-2.1-or-later

// Fruit by price, made afresh each second. The selected fruit stays selected.

class Fruit : Object {
    public string name { get; set; }
    public string text { get; set; }
    public int price { get; set; }
}

GenericArray<Fruit> fetch () {
    var list = new GenericArray<Fruit> ();
    foreach (var name in new string[] { "Apple", "Cherry", "Fig", "Lime", "Plum" }) {
        var price = Random.int_range (10, 100);
        list.add (new Fruit () { name = name, price = price, text = @"$name: $price cents" });
    }
    list.sort ((a, b) => a.price - b.price);
    return list;
}

void main () {
    Gtk.init ();
    var model = new ListDiff.ListModel (typeof (Fruit), "name");
    var selection = new ListDiff.Selection (model, Gtk.SelectionMode.BROWSE);

    var factory = new Gtk.SignalListItemFactory ();
    factory.bind.connect ((object) => {
        var row = (Gtk.ListItem) object;
        row.child = new Gtk.Label (null);
        row.item.bind_property ("text", row.child, "label", BindingFlags.SYNC_CREATE);
    });
    var window = new Gtk.Window () { child = new Gtk.ListView (selection, factory), default_width = 300 };

    SourceFunc refresh = () => {
        model.set_list (fetch ());
        window.title = @"$(((Fruit) selection.selected_item).name) is in row $(selection.selected + 1)";
        return Source.CONTINUE;
    };
    refresh ();
    Timeout.add (1000, (owned) refresh);
    window.present ();
    while (Gtk.Window.get_toplevels ().get_n_items () > 0) {
        MainContext.default ().iteration (true);
    }
}

// A data view is another control on each port. The port supplies ViewRows, which knows what the view holds of a model's
// rows and brackets each change of them, and MendedView, the view that is safe.
#pragma once

#include <wx/dataview.h>

#ifdef __WXGTK__
#include <wxosgi/gtk/mended_data_view.h>
#endif
#ifdef __WXMSW__
#include <wxosgi/msw/mended_data_view.h>
#endif

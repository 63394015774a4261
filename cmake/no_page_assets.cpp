// Takes the place of the generated file in a build without the chart renderer.
#include "output/export/page_assets.h"

rpat::PageAssets rpat::page_assets() {
    return {};
}

#include "plus/fitted_table.hpp"

#include <cmath>
#include <iterator>
#include <locale>
#include <sstream>

#include "plus/fitted.hpp"

namespace rgif::plus {

FittedTable read_fitted_table(const char* text) {
  FittedTable table;
  std::istringstream lines(text);
  std::size_t first_column = 0;  // Of the block.
  for (std::string line; std::getline(lines, line);) {
    std::istringstream cells(line);
    cells.imbue(std::locale::classic());
    std::string key;
    cells >> key;
    if (key == "constant") {
      first_column = table.columns.size();
      table.columns.insert(table.columns.end(), std::istream_iterator<std::string>(cells), {});
      continue;
    }
    for (std::size_t column = first_column; column < table.columns.size(); ++column) {
      if (double number = 0; cells >> number) table.rows[key][column] = number;
      cells.clear();  // After a dash.
    }
  }
  return table;
}

const FittedTable& fitted_table() {
  static const FittedTable table = read_fitted_table(kFittedText);
  return table;
}

std::string number_name(const FittedTable& table, const std::string& key, std::size_t column) {
  return column == 0 ? key : key + "." + table.columns[column];
}

double fitted_value(const FittedTable& table, const std::string& key, const Conditions& conditions,
                    const std::map<std::string, double>& scaling) {
  double product = 1;
  for (auto [column, number] : table.rows.at(key)) {
    if (const auto found = scaling.find(number_name(table, key, column)); found != scaling.end())
      number *= found->second;
    product *= std::pow(number, conditions.at(table.columns[column]));
  }
  return product;
}

}  // namespace rgif::plus

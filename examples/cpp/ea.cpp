// The paper's edge-based (1+1) EA in C++17, with no library. See docs/protocol.md.
//
//     g++ -std=c++17 -O2 -o ea examples/cpp/ea.cpp && twohop audit --algorithm ea -- ./ea
#include <algorithm>
#include <iostream>
#include <random>
#include <sstream>
#include <string>
#include <vector>
using namespace std;
using List = vector<long long>;

string request;
mt19937_64 rng;

// A request is flat and has no spaces, so a field is the numbers up to the next quote.
List numbers(const string &name) {
    size_t at = request.find('"' + name + "\":");
    if (at == string::npos) return {};
    at += name.size() + 3;
    string text = request.substr(at, request.find('"', at) - at);
    replace_if(text.begin(), text.end(), [](char c) { return c < '0' || c > '9'; }, ' ');
    List list;
    istringstream in(text);
    for (long long x; in >> x;) list.push_back(x);
    return list;
}
long long number(const string &name, long long otherwise = 0) { List l = numbers(name); return l.empty() ? otherwise : l[0]; }
bool is(const string &name, const string &text) { return request.find('"' + name + "\":\"" + text + '"') != string::npos; }
void append(string &list, const string &item) { list += (list.empty() ? "" : ",") + item; }
string show(const List &x) { string s; for (auto item : x) append(s, to_string(item)); return '[' + s + ']'; }

struct Instance {
    long long n = number("n"), hops = min(number("hops"), n), penalty = number("penalty");
    List ends = numbers("edges"), weights = numbers("weights"), parents, depths;

    // Leaves in parents the parent of each of the vertices 1 to n that is near enough.
    long long fitness(const List &x) {
        long long cost = 0, size = 0, far = n;
        for (size_t i = 0; i < x.size(); i++) cost += x[i] * weights[i], size += x[i];
        parents.assign(n, 0), depths.assign(n + 1, -1), depths[0] = 0;
        for (int depth = 0; depth < hops; depth++)
            for (size_t i = 0; i < ends.size(); i++)
                if (auto u = ends[i], v = ends[i ^ 1]; x[i / 2] && depths[u] == depth && depths[v] < 0)
                    depths[v] = depth + 1, parents[v - 1] = u, far--;
        return cost + penalty * (2 * far + max(size - n, 0LL));
    }
};

List mutate(List x) {
    bernoulli_distribution flips(1.0 / x.size());
    for (auto &bit : x) bit ^= flips(rng);
    return x;
}

// A run reports its changes. A study wants each tree that is cheaper than all before it.
string evolve(bool study) {
    Instance in;
    List x = numbers("x");
    while (x.size() < in.weights.size()) x.push_back(rng() & 1);
    long long budget = number("budget"), target = number("target_cost", -1), k = 0, value = 0;
    long long best = number("forbidden", in.penalty);  // a feasible tree costs less
    string events;
    while (k < budget && (events.empty() || !study || best > target)) {
        List y = ++k == 1 ? x : mutate(x);
        long long f = in.fitness(y);
        if (k > 1 && f > value) continue;
        auto event = [&](const string &rest) { append(events, "{\"evaluations\":" + to_string(k) + rest + '}'); };
        if (study && f < best) best = f, event(",\"parents\":" + show(in.parents));
        if (!study && y != x) event(",\"parent\":" + show(x) + ",\"population\":[" + show(y) + ']');
        x = y, value = f;
    }
    return (study ? "\"evaluations\":" + to_string(k) + ",\"improvements\":[" : "\"changes\":[") + events + ']';
}

string answer() {
    rng.seed(number("seed"));
    if (!is("algorithm", "ea")) return "\"unsupported\":true";
    if (is("op", "fitness")) return "\"fitness\":" + show({Instance().fitness(numbers("x"))});
    if (is("op", "dominates")) return number("y") <= number("z") ? "\"dominates\":true" : "\"dominates\":false";
    if (is("op", "run") || is("op", "solve")) return evolve(is("op", "solve"));
    if (!is("op", "mutate")) return "\"unsupported\":true";
    string offspring;
    List x = numbers("x");
    for (long long i = number("count"); i > 0; i--) append(offspring, show(mutate(x)));
    return "\"offspring\":[" + offspring + ']';
}

int main() {
    while (getline(cin, request)) cout << '{' << answer() << '}' << endl;  // endl flushes
}

// A QuickFIX initiator driven by lines. Usage: initiator SETTINGS
//
// Standard input, with | for SOH:
//   35=D|11=b1|...   send any message; QuickFIX adds the header and the trailer
//   rewind N         forget what was received from number N on, so that QuickFIX asks again
//   logout           log out
// Standard output:
//   accepted MESSAGE it passed the session's checks and the dictionary
//   rejected MESSAGE the Reject that QuickFIX answered with
//   sent MESSAGE     anything else that QuickFIX sent, or stored to send
//   event TEXT       QuickFIX's own log, which is where garbled input shows
//   logon, logout    the session's state
#include <algorithm>
#include <iostream>
#include <mutex>

#include <quickfix/Application.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SocketInitiator.h>

static void print(const std::string& kind, std::string text = "") {
  static std::mutex output;
  std::replace(text.begin(), text.end(), '\x01', '|');
  std::lock_guard<std::mutex> lock(output);
  std::cout << kind << ' ' << text << std::endl;
}

class Printer : public FIX::NullApplication {
  using Id = const FIX::SessionID&;

  void onLogon(Id) override { print("logon"); }
  void onLogout(Id) override { print("logout"); }
  void fromAdmin(const FIX::Message& in, Id) noexcept override { print("accepted", in.toString()); }
  void fromApp(const FIX::Message& in, Id) noexcept override { print("accepted", in.toString()); }
  void toAdmin(FIX::Message& out, Id) override { printOutgoing(out); }
  void toApp(FIX::Message& out, Id) noexcept override { printOutgoing(out); }

  static void printOutgoing(const FIX::Message& message) {
    const std::string type = message.getHeader().getField(FIX::FIELD::MsgType);
    print(type == "3" || type == "j" ? "rejected" : "sent", message.toString());
  }
};

class EventLog : public FIX::NullLog, public FIX::LogFactory {
  void onEvent(const std::string& text) override { print("event", text); }
  FIX::Log* create() override { return this; }
  FIX::Log* create(const FIX::SessionID&) override { return this; }
  void destroy(FIX::Log*) override {}
};

static void obey(std::string line, FIX::Session& session) {
  const std::string rewind = "rewind ";
  if (line == "logout") return session.logout();
  if (line.compare(0, rewind.size(), rewind) == 0) {
    return session.setNextTargetMsgSeqNum(std::stoi(line.substr(rewind.size())));
  }
  const FIX::BeginString version = session.getSessionID().getBeginString();
  line = "8=" + version.getString() + "|9=0|" + line + "|10=000|";
  std::replace(line.begin(), line.end(), '|', '\x01');
  // The dictionary keeps repeating groups together. What is sent is not validated.
  const auto& dictionary = session.getDataDictionaryProvider().getSessionDataDictionary(version);
  FIX::Message message(line, dictionary, false);
  session.send(message);
}

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "Usage: initiator SETTINGS\n";
    return 2;
  }
  try {
    FIX::SessionSettings settings(argv[1]);
    FIX::FileStoreFactory store(settings);
    Printer application;
    EventLog log;
    FIX::SocketInitiator initiator(application, store, settings, log);
    FIX::Session& session = *FIX::Session::lookupSession(*settings.getSessions().begin());
    initiator.start();
    for (std::string line; std::getline(std::cin, line);) obey(line, session);
    initiator.stop(true);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}

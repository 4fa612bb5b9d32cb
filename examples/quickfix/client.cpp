// A QuickFIX initiator: it logs on, sends one buy, prints its reports and logs out.
// docs/connect-fix.md says how to build and run it.
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <thread>

#include <quickfix/Application.h>
#include <quickfix/FileLog.h>
#include <quickfix/FileStore.h>
#include <quickfix/SSLSocketInitiator.h>
#include <quickfix/Session.h>
#include <quickfix/SocketInitiator.h>
#include <quickfix/fix44/NewOrderSingle.h>

using namespace FIX;

class Buyer : public NullApplication {
 public:
  std::atomic<bool> accepted{false}, answered{false};

  Buyer(const std::string& product, const std::string& quantity, const std::string& price) {
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    order.set(ClOrdID("buy-" + std::to_string(now.count())));
    order.set(Symbol(product));
    order.set(Side(Side_BUY));
    order.set(OrdType(OrdType_LIMIT));
    order.set(TransactTime());
    // As text, so that no binary fraction comes between you and the tick.
    order.setField(FIELD::OrderQty, quantity);
    order.setField(FIELD::Price, price);
  }

 private:
  FIX44::NewOrderSingle order;
  bool sent = false;

  static std::string field(const FieldMap& fields, int tag) {
    return fields.isSetField(tag) ? fields.getField(tag) : "";
  }

  void toAdmin(Message& message, const SessionID&) override {
    if (field(message.getHeader(), FIELD::MsgType) != MsgType_Logon) return;
    if (const char* password = std::getenv("CIERZO_PASSWORD")) message.setField(Password(password));
    // QuickFIX starts again from 1 each day, and the venue does so only when it is told.
    if (field(message.getHeader(), FIELD::MsgSeqNum) == "1") message.setField(ResetSeqNumFlag(true));
  }

  void onLogon(const SessionID& session) override {
    std::cout << "Logged on as " << session.getSenderCompID().getValue() << std::endl;
    if (!sent) Session::sendToTarget(order, session);
    sent = true;
  }

  void fromAdmin(const Message& message, const SessionID&) throw() override {
    const auto type = field(message.getHeader(), FIELD::MsgType);
    if (answered || (type != MsgType_Logout && type != MsgType_Reject)) return;
    std::cout << "Refused: " << field(message, FIELD::Text) << std::endl;
    answered = true;
  }

  void fromApp(const Message& report, const SessionID&) throw() override {
    const auto get = [&](int tag) { return field(report, tag); };
    const auto type = get(FIELD::ExecType);
    if (type == "0") {
      std::cout << "Accepted: buy " << get(FIELD::OrderQty) << " MWh/day of " << get(FIELD::Symbol)
                << " at " << get(FIELD::Price) << std::endl;
    } else if (type == "F") {
      std::cout << "Filled: " << get(FIELD::LastQty) << " at " << get(FIELD::LastPx) << std::endl;
    } else if (type == "8") {
      std::cout << "Refused: " << get(FIELD::Text) << std::endl;
    }
    if (get(FIELD::ClOrdID) != order.getField(FIELD::ClOrdID)) return;
    if (type == "0") accepted = true;
    answered = true;
  }
};

int main(int argc, char** argv) try {
  if (argc != 5) {
    std::cerr << "Usage: " << argv[0] << " SETTINGS PRODUCT QUANTITY PRICE" << std::endl;
    return 2;
  }
  SessionSettings settings(argv[1]);
  FileStoreFactory store(settings);
  FileLogFactory log(settings);
  Buyer buyer(argv[2], argv[3], argv[4]);
  std::unique_ptr<Initiator> initiator;
  if (settings.get().has("CertificationAuthoritiesFile")) {
    initiator.reset(new SSLSocketInitiator(buyer, store, settings, log));
  } else {
    initiator.reset(new SocketInitiator(buyer, store, settings, log));
  }

  initiator->start();
  for (int tenths = 0; tenths < 300 && !buyer.answered; tenths++) {
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
  }
  if (!buyer.answered) std::cerr << "No answer in 30 seconds: see QuickFIX's log." << std::endl;
  // The order's first fills come before the answer to the Logout.
  initiator->stop();
  return buyer.accepted ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << std::endl;
  return 2;
}

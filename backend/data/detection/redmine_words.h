// What Redmine calls its columns and default values in languages other than English.
// Written by scripts/redmine-words.mjs from 49 locale files of Redmine's translators.
#pragma once

#include <string_view>

// clang-format off
namespace rpat::data::redmine {

inline constexpr std::string_view tracker =
    "نوع بند العمل|Treker|Тракер|Područje aktivnosti|Tipus d'assumpte|Fronta|"
    "Type|Ανιχνευτής|Tipo|Valdkond|Aztarnaria|نوع مسأله|Tapahtuma|סיווג|"
    "Típus|Pelacak|トラッカー|유형|Pėdsekys|Trakeris|Чиглэл|Sakstype|"
    "Typ zagadnienia|Tip de tichet|Трекер|Front|Vrsta zahtevka|Ndjekës|Praćenje|"
    "Праћење|Ärendetyp|การติดตาม|İş tipi|Координатор|"
    "Kiểu vấn đề|追蹤標籤|跟踪|";

inline constexpr std::string_view subject =
    "الموضوع|Mövzu|Заглавие|Subjekat|Tema|Předmět|Emne|Thema|Θέμα|Asunto|"
    "Teema|Gaia|موضوع|Aihe|Sujet|שם נושא|Predmet|Tárgy|Perihal|Oggetto|題名|"
    "제목|Temats|Наслов|Гарчиг|Onderwerp|Temat|Título|Assunto|Subiect|Тема|"
    "Subjekt|Предмет|Ämne|เรื่อง|Konu|Chủ đề|主旨|主题|";

inline constexpr std::string_view status =
    "الحالة|Състояние|Estat|Stav|Κατάσταση|Estado|Olek|Egoera|"
    "وضعیت|Tila|Statut|מצב|Státusz|Stato|ステータス|상태|Būsena|Statuss|"
    "Статус|Төлөв|Situação|Stare|Gjendje|สถานะ|Durum|Trạng thái|"
    "狀態|状态|";

inline constexpr std::string_view priority =
    "الأولوية|Prioritet|Приоритет|Prioritat|Priorita|Priorität|"
    "Προτεραιότητα|Prioridad|Prioriteet|Lehentasuna|اولویت|Prioriteetti|"
    "Priorité|Prioridade|עדיפות|Prioritás|Prioritas|Priorità|優先度|우선순위|"
    "Prioritetas|Prioritāte|Зэрэглэл|Prioriteit|Priorytet|Prioritate|Prioriteta|"
    "Përparësi|ความสำคัญ|Öncelik|Пріоритет|Mức ưu tiên|"
    "優先權|优先级|";

inline constexpr std::string_view category =
    "الفئة|Kateqoriya|Категория|Kategorija|Categoria|Kategorie|Kategori|"
    "Κατηγορία|Categoría|Kategooria|Kategoria|دسته|Luokka|Catégorie|"
    "קטגוריה|Kategória|カテゴリ|범주|Категорија|Төрөл|Categorie|"
    "ประเภท|Категорія|Chủ đề|分類|类别|";

inline constexpr std::string_view author =
    "المؤلف|Müəllif|Автор|Autor|Forfatter|Συγγραφέας|Egilea|"
    "نویسنده|Tekijä|Auteur|כותב|Szerző|Pengarang|Autore|作成者|저자|Autorius|"
    "Autors|Зохиогч|Avtor|Аутор|Författare|ผู้แต่ง|Oluşturan|"
    "Tác giả|作者|";

inline constexpr std::string_view assignee =
    "المحال اليه|Təyin edilib|Възложена на|Dodijeljeno|Assignat a|"
    "Přiřazeno|Tildelt til|Zugewiesen an|Ανάθεση σε|Asignado a|Tegeleja|Esleituta|"
    "مسئول|Nimetty|Assigné à|אחראי|Felelős|Ditugaskan ke|Assegnato a|担当者|"
    "담당자|Paskirtas|Piešķirts|Доделена на|Оноогдсон|Toegewezen aan|"
    "Przypisany do|Atribuído para|Atribuído a|Atribuit|Назначена|Priradené|Dodeljen|"
    "Caktuar|Dodeljeno|Додељено|Tilldelad till|มอบหมายให้|Atanan|"
    "Призначена до|Phân công cho|被分派者|指派给|";

inline constexpr std::string_view created =
    "تم الانشاء في|Yaradılıb|От дата|Kreirano|Creat|Vytvořeno|Oprettet|"
    "Angelegt|Δημιουργήθηκε|Creado|Loodud|Sortuta|ساخته شده در|Luotu|"
    "Créé|נוצר|Napravljen|Létrehozva|Dibuat|Creato|作成日|등록|Sukurta|Izveidots|"
    "Креиран|Үүссэн|Aangemaakt op|Opprettet|Data utworzenia|Criado em|Criado|"
    "Creat la|Создано|Vytvorené|Ustvarjen|Krijuar më|Креирано|Skapad|"
    "สร้าง|Oluşturulma|Створено|Tạo|建立日期|创建于|";

inline constexpr std::string_view closed =
    "Затворена|Tancada|Uzavřeno|Geschlossen am|Cerrada|Suletud kuupäeval|"
    "بسته‌شده در|Fermé|Pechado|Chiuso|終了日|완료일|Uždarytas|Gesloten|"
    "Data zamknięcia|Concluído|Fechado|Закрыта|Uzavreté|Mbyllur më|Stängd|"
    "Kapanış tarihi|Закрито|Đã đóng|結束日期|结束日期|";

inline constexpr std::string_view other_dates =
    "تم التحديث|Yenilənib|Обновена|Izmjenjeno|Actualitzat|Aktualizováno|"
    "Opdateret|Aktualisiert|Ενημερώθηκε|Actualizado|Uuendatud|Eguneratuta|"
    "به‌روزشده در|Päivitetty|Mis-à-jour|עודכן|Promijenjen|Módosítva|"
    "Diperbarui|Aggiornato|更新日|변경|Atnaujintas(a)|Atjaunots|Ажурирано|"
    "Өөрчилсөн|Laatst gewijzigd op|Oppdatert|Data modyfikacji|Alterado em|Alterado|"
    "Actualizat la|Обновлено|Aktualizované|Posodobljeno|Përditësuar më|Ažurirano|"
    "Uppdaterad|ปรับปรุง|Güncellenme|Оновлено|Cập nhật|"
    "更新日期|更新于|تاريخ البداية|Başlanıb|Начална дата|"
    "Početak|Inici|Začátek|Start dato|Beginn|Εκκίνηση|Fecha de inicio|Alguskuupäev|"
    "Hasiera|تاریخ آغاز|Alku|Début|Data de inicio|תאריך התחלה|Pocetak|"
    "Kezdés dátuma|Mulai|Inizio|開始日|시작시간|Pradėti|Sākuma datums|Почеток|"
    "Эхлэл|Startdatum|Start|Data rozpoczęcia|Início|Data de início|Data începerii|"
    "Дата начала|Počiatočný dátum|Začetek|Datë fillimi|Почетак|"
    "เริ่ม|Başlangıç Tarihi|Початок|Bắt đầu|開始日期|开始日期|"
    "تاريخ النهاية|Yerinə yetirilmə tarixi|Крайна дата|Završiti do|"
    "Data de venciment|Uzavřít do|Deadline|Abgabedatum|Προθεσμία|Fecha fin|Tähtaeg|"
    "Amaiera data|تاریخ سررسید|Määräaika|Echéance|Data fin|תאריך סיום|"
    "Do datuma|Befejezés dátuma|Harus selesai|Scadenza|期日|완료기한|Užbaigimo data|"
    "Sagaidāmais datums|Краен рок|Дуусах огноо|Verwachte einddatum|Frist|"
    "Data oddania|Data prevista|Data de fim|Data finalizării|Срок завершения|"
    "Odovzdať do|Datë skadimi|Krajnji rok|Крајњи рок|"
    "วันครบกำหนด|Bitiş Tarihi|Дата виконання|Hết hạn|"
    "完成日期|计划完成日期|";

inline constexpr std::string_view bug =
    "الشوائب|Səhv|Грешка|Greška|Error|Chyba|Fejl|Fehler|Σφάλματα|Errores|"
    "Veaparandus|Errorea|ایراد|Ohjelmointivirhe|Anomalie|Erros|תקלה|Pogreška|Hiba|"
    "Segnalazione|バグ|결함|Klaida|Kļūda|Алдаа|Feil|Błąd|Defeito|Defect|"
    "Ошибка|Hrošč|E metë|Bugg|บั๊ก|Hata|Помилка|Lỗi|臭蟲|错误|";

inline constexpr std::string_view feature =
    "خاصية|Təkmilləşmə|Функционалност|Nova funkcija|Característica|"
    "Požadavek|Funktion|Λειτουργίες|Tareas|Täiendus|Eginbidea|قابلیت|"
    "Ominaisuus|Evolution|Tarefas|יכולת|Funkcionalnost|Fejlesztés|Fitur|Funzione|機能|"
    "새기능|Ypatybė|Iezīme|Онцлог|Funksjon|Zadanie|Funcionalidade|Funcție|"
    "Улучшение|Funkcionalita|Funkcija|Veçori|Funktionalitet|"
    "ลักษณะเด่น|Özellik|Властивість|Tính năng|功能|";

inline constexpr std::string_view support =
    "دعم|Dəstək|Поддръжка|Podrška|Suport|Podpora|Unterstützung|"
    "Υποστήριξη|Soporte|Klienditugi|Laguntza|پشتیبانی|Tuki|Assistance|"
    "תמיכה|Támogatás|Dukungan|Supporto|サポート|지원|Palaikymas|Atbalsts|"
    "Поддршка|Тусламж|Wsparcie|Suporte|Поддержка|Asistencë|"
    "Подршка|สนับสนุน|Destek|Підтримка|Hỗ trợ|支援|支持|";

inline constexpr std::string_view open_statuses =
    "جديد|Yeni|Нова|Novi|Nou|Nový|Ny|Neu|Νέα|Nueva|Avatud|Berria|جدید|Uusi|"
    "Nouveau|Nova|חדש|Novo|Új|Baru|Nuovo|新規|신규|Naujas|Jauns|Шинэ|Nieuw|Nowy|"
    "Новая|Nová|Nov|E re|Ново|เกิดขึ้น|Новий|Mới|新建立|"
    "新建|جاري التحميل|İşlənməkdədir|Изпълнение|En Progrés|"
    "Ve vývoji|Igangværende|In Bearbeitung|En curso|Töös|Lanean|در حال انجام|"
    "En cours|בעבודה|Folyamatban|Dalam proses|In elaborazione|進行中|진행|Vykdomas|"
    "Attīstībā|Во прогрес|Ахицтай|In uitvoering|Pågår|W toku|Em andamento|"
    "Em curso|В работе|Rozpracovaná|V teku|Në Ecuri|U toku|У току|Yapılıyor|"
    "В процесі|Đang tiến hành|實作中|进行中|التغذية الراجعة|"
    "Əks əlaqə|Обратна връзка|Čeka se povratna informacija|Comentaris|"
    "Čeká se|Σχόλια|Comentarios|Tagasiside|Berrelikadura|بازخورد|Palaute|"
    "Commentaire|משוב|Povratna informacija|Visszajelzés|Umpan balik|Commenti|"
    "フィードバック|의견|Grįžtamasis ryšys|Atsauksmes|Terugkoppeling|Tilbakemelding|"
    "Odpowiedź|Așteaptă reacții|Нужен отклик|Čaká na odsúhlasenie|Përshtypje|"
    "Повратна информација|Återkoppling|รอคำตอบ|Geribildirim|"
    "Зворотний зв'язок|Phản hồi|已回應|反馈|";

inline constexpr std::string_view resolved_status =
    "الحل|Həll edilib|Приключена|Riješen|Resolt|Vyřešený|Løst|Gelöst|"
    "Επιλυμένο|Resuelta|Lahendatud|Ebatzita|حل‌شده|Hyväksytty|Résolu|Resolta|"
    "נפתר|Riješeno|Megoldva|Risolto|解決|해결|Išspręstas|Atrisināts|"
    "Разрешена|Шийдвэрлэгдсэн|Opgelost|Avklart|Rozwiązany|Resolvida|"
    "Resolvido|Rezolvat|Решена|Vyriešená|Rešen|E zgjidhur|Rešeno|Решено|Löst|"
    "ดำเนินการ|Çözüldü|Вирішено|Đã được giải quyết|"
    "已解決|已解决|";

inline constexpr std::string_view closed_status =
    "مغلق|Bağlanıb|Затворена|Zatvoren|Tancat|Uzavřený|Lukket|Erledigt|"
    "Κλειστό|Cerrada|Suletud|Itxita|بسته|Suljettu|Fermé|Pechada|סגור|Zatvoreno|"
    "Lezárt|Ditutup|Chiuso|終了|완료|Uždarytas|Slēgts|Хаагдсан|Gesloten|"
    "Zamknięty|Fechada|Fechado|Închis|Закрыта|Uzavretá|Zaključen|E mbyllur|"
    "Затворено|Stängd|จบ|Kapatıldı|Зачинено|Đã đóng|已結束|"
    "已关闭|";

inline constexpr std::string_view rejected_status =
    "مرفوض|Rədd etmə|Отхвърлена|Odbijen|Rebutjat|Odmítnutý|Afvist|Abgewiesen|"
    "Απορριπτέο|Rechazada|Tagasi lükatud|Baztertua|ردشده|Hylätty|Rejeté|"
    "Rexeitada|נדחה|Odbaceno|Elutasított|Ditolak|Rifiutato|却下|거절|Atmestas|"
    "Noraidīts|Одбиена|Хүлээж аваагүй|Afgewezen|Avvist|Odrzucony|Rejeitada|"
    "Rejeitado|Respins|Отклонена|Odmietnutá|Zavrnjen|E hedhur tej|Odbijeno|"
    "Одбијено|Avslagen|ยกเลิก|Reddedildi|Відмовлено|Từ chối|"
    "已拒絕|已拒绝|";

inline constexpr std::string_view high_priority =
    "عالي|Yüksək|Висок|Visok|Alta|Vysoká|Høj|Hoch|Υψηλή|Pakiline|Altua|"
    "زیاد|Korkea|Haut|גבוהה|Magas|Tinggi|高め|높음|Aukštas|Augsta|Өндөр|Hoog|"
    "Høy|Wysoki|mare|Высокий|Visoka|E lartë|Hög|สูง|Yüksek|Високий|Cao|"
    "高|";

inline constexpr std::string_view urgent_priorities =
    "طارئ|Təcili|Спешен|Urgentno|Urgentní|Akut|Dringend|Επείγον|Urgente|"
    "Täna vaja|Larria|فوری|Kiireellinen|Urxente|דחופה|Hitan|Sürgős|Penting|"
    "急いで|긴급|Skubus|Steidzama|Итно|Нэн яаралтай|Haster|Pilny|urgentă|"
    "Срочный|Urgentná|Urgentna|Urgjente|Hitno|Хитно|Brådskande|"
    "เร่งด่วน|Acil|Терміновий|Khẩn cấp|速|紧急|"
    "طارئ الآن|Təxirsiz|Веднага|Odmah|Immediata|Okamžitá|Omgående|Sofort|"
    "Άμεση|Inmediata|Kohe vaja|Berehalakoa|بی‌درنگ|Valitön|Immédiat|מידית|"
    "Azonnal|Segera|今すぐ|즉시|Neatidėliotinas|Tūlītēja|Веднаш|"
    "Нэн даруй|Onmiddellijk|Natychmiastowy|Imediata|imediată|Немедленный|"
    "Takojšnje ukrepanje|Imediate|Neposredno|Непосредно|Omedelbar|"
    "ด่วนมาก|Derhal|Негайний|Trung bình|急|立刻|";

} // namespace rpat::data::redmine
// clang-format on
